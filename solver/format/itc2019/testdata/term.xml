<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE problem SYSTEM "absent.dtd">
<problem name="small-term" nrDays="7" slotsPerDay="288" nrWeeks="4">
  <optimization time="2" room="3" distribution="10" student="5"/>
  <rooms>
    <room id="7" capacity="30">
      <travel room="9" value="3"/><travel room="10" value="3"/>
      <unavailable days="0000100" start="276" length="24" weeks="1000"/>
    </room>
    <room id="8" capacity="20">
      <travel room="9" value="3"/><travel room="10" value="3"/>
    </room>
    <room id="9" capacity="10"/><room id="10" capacity="10"/>
  </rooms>
  <courses>
    <course id="4">
      <config id="1">
        <subpart id="1">
          <class id="11" limit="2">
            <room id="7" penalty="0"/>
            <room id="8" penalty="4"/>
            <time days="1010000" start="108" length="10" weeks="1111" penalty="0"/>
            <time days="0100000" start="120" length="20" weeks="1111" penalty="2"/>
          </class>
        </subpart>
        <subpart id="2">
          <class id="12" limit="1" parent="11">
            <room id="9" penalty="1"/>
            <time days="1000000" start="120" length="22" weeks="1010" penalty="0"/>
            <time days="0001000" start="120" length="22" weeks="1010" penalty="1"/>
          </class>
          <class id="13" limit="1" parent="11">
            <room id="9" penalty="0"/>
            <time days="0001000" start="120" length="22" weeks="0101" penalty="3"/>
          </class>
        </subpart>
      </config>
    </course>
    <course id="5">
      <config id="2">
        <subpart id="3">
          <class id="14" limit="5" room="false">
            <time days="0000100" start="168" length="12" weeks="1111" penalty="0"/>
            <time days="0010000" start="168" length="12" weeks="1111" penalty="1"/>
          </class>
        </subpart>
      </config>
    </course>
  </courses>

  <distributions>
    <distribution type="NotOverlap" required="true">
      <class id="12"/><class id="13"/>
    </distribution>
    <distribution type="SameDays" penalty="6">
      <class id="11"/><class id="14"/>
    </distribution>
  </distributions>
  <students>
    <student id="3"><course id="4"/></student>
    <student id="1"><course id="4"/><course id="5"/></student>
  </students>
</problem>

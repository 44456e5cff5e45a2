<?xml version="1.0" encoding="UTF-8"?>
<!-- Only one timetable costs nothing: each class at its first time, in its first room. -->
<problem name="small-term" nrDays="7" slotsPerDay="288" nrWeeks="6">
  <optimization time="2" room="1" distribution="10" student="5"/>
  <rooms>
    <room id="1" capacity="60"/>
    <room id="2" capacity="20"/>
    <room id="3" capacity="20">
      <unavailable days="0100000" start="168" length="24" weeks="010000"/>
    </room>
  </rooms>
  <courses>
    <course id="1">
      <config id="1">
        <subpart id="1">
          <class id="1" limit="4">
            <room id="1" penalty="0"/>
            <time days="1010000" start="108" length="15" weeks="111111" penalty="0"/>
            <time days="1010000" start="126" length="15" weeks="111111" penalty="3"/>
            <time days="0101000" start="108" length="15" weeks="111111" penalty="1"/>
          </class>
        </subpart>
        <subpart id="2">
          <class id="2" limit="2" parent="1">
            <room id="2" penalty="0"/>
            <room id="3" penalty="1"/>
            <time days="0100000" start="168" length="22" weeks="101010" penalty="0"/>
            <time days="0100000" start="168" length="22" weeks="010101" penalty="1"/>
            <time days="0001000" start="168" length="22" weeks="101010" penalty="2"/>
            <time days="0001000" start="168" length="22" weeks="010101" penalty="4"/>
          </class>
          <class id="3" limit="2" parent="1">
            <room id="2" penalty="0"/>
            <time days="0100000" start="168" length="22" weeks="010101" penalty="0"/>
            <time days="0100000" start="168" length="22" weeks="101010" penalty="1"/>
          </class>
        </subpart>
      </config>
    </course>
    <course id="2">
      <config id="2">
        <subpart id="3">
          <class id="4" limit="4" room="false">
            <time days="1000000" start="132" length="10" weeks="111111" penalty="0"/>
            <time days="0001000" start="132" length="10" weeks="111111" penalty="1"/>
          </class>
        </subpart>
      </config>
    </course>
  </courses>
  <distributions>
    <distribution type="DifferentDays" required="true">
      <class id="1"/>
      <class id="3"/>
    </distribution>
  </distributions>
  <students>
    <student id="1"><course id="1"/><course id="2"/></student>
    <student id="2"><course id="1"/><course id="2"/></student>
    <student id="3"><course id="1"/></student>
  </students>
</problem>

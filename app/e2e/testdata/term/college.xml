<?xml version="1.0" encoding="UTF-8"?>
<problem name="college" nrDays="7" slotsPerDay="288" nrWeeks="2">
  <optimization time="1" room="1" distribution="1" student="5"/>
  <rooms>
    <room id="1" capacity="10"/>
    <room id="2" capacity="10"/>
  </rooms>
  <courses>
    <course id="1"><config id="1"><subpart id="1">
      <class id="1" limit="2"><room id="1" penalty="0"/><time days="1000000" start="108" length="10" weeks="11" penalty="0"/></class>
      <class id="2" limit="2"><room id="1" penalty="0"/><time days="0100000" start="108" length="10" weeks="11" penalty="0"/></class>
    </subpart></config></course>
    <course id="2"><config id="2"><subpart id="2">
      <class id="3" limit="3"><room id="2" penalty="0"/><time days="1010000" start="108" length="10" weeks="11" penalty="0"/></class>
    </subpart></config></course>
  </courses>
  <distributions/>
  <students>
    <student id="1"><course id="1"/><course id="2"/></student>
    <student id="2"><course id="1"/><course id="2"/></student>
    <student id="3"><course id="1"/><course id="2"/></student>
  </students>
</problem>

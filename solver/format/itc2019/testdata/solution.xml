<?xml version="1.0" encoding="UTF-8"?>
<solution name="small-term" runtime="0" cores="1" technique="Slotwise" author="" institution="" country="">
  <class id="11" days="1010000" start="108" weeks="1111" room="7">
    <student id="3"/>
    <student id="1"/>
  </class>
  <class id="12" days="1000000" start="120" weeks="1010" room="9">
    <student id="3"/>
  </class>
  <class id="13" days="0001000" start="120" weeks="0101" room="9">
    <student id="1"/>
  </class>
  <class id="14" days="0000100" start="168" weeks="1111">
    <student id="1"/>
  </class>
</solution>

<?xml version="1.0" encoding="UTF-8"?>
<solution name="college">
  <class id="1" days="1000000" start="108" weeks="11" room="1"><student id="1"/><student id="2"/></class>
  <class id="2" days="0100000" start="108" weeks="11" room="1"><student id="3"/></class>
  <class id="3" days="1010000" start="108" weeks="11" room="2"><student id="1"/><student id="2"/><student id="3"/></class>
</solution>

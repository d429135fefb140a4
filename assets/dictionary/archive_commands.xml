<?xml version="1.0"?>
<Commandable name="archive" extension="true">
  <Command name="history" class="monitor" description="Give an item's archived values in this run, as JSON, binned to the least and the greatest.">
    <Argument name="item" rep="STRING" required="true" description="An item that holds numbers."/>
    <Argument name="from" rep="STRING" excludes="span" description="Start of the range, such as 2020-12-15T08:50:00Z, or in seconds since 1970."/>
    <Argument name="to" rep="STRING" description="End of the range; left out, the present mission time."/>
    <Argument name="span" rep="FLOAT8" units="seconds" lolim="0.001" hilim="1000000" default="3600" description="Length of the range, where from is left out."/>
    <Argument name="bins" rep="INT4" lolim="1" hilim="4000" default="500" description="Into how many equal parts the range is cut."/>
    <Argument name="element" rep="INT4" lolim="0" hilim="4095" default="0" description="Which number of a vector, counted from 0."/>
  </Command>
</Commandable>

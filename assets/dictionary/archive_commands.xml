<?xml version="1.0"?>
<Commandable name="archive" extension="true">
  <Command name="accept_file" class="archive" hazardous="true" edition="3" description="Keep a closed file that has changed, and give it a new checksum. The old checksum is lost.">
    <Argument name="file" rep="STRING" required="true" description="The file, as archive.runs lists it under changed."/>
  </Command>
  <Command name="history" class="monitor" description="Give an item's archived values in this run, as JSON, binned to the least and the greatest.">
    <Argument name="item" rep="STRING" required="true" description="An item that holds numbers."/>
    <Argument name="from" rep="STRING" excludes="span" description="Start of the range, such as 2020-12-15T08:50:00Z, or in seconds since 1970."/>
    <Argument name="to" rep="STRING" description="End of the range; left out, the present mission time."/>
    <Argument name="span" rep="FLOAT8" units="seconds" lolim="0.001" hilim="1000000" default="3600" description="Length of the range, where from is left out."/>
    <Argument name="bins" rep="INT4" lolim="1" hilim="4000" default="500" description="Into how many equal parts the range is cut."/>
    <Argument name="element" rep="INT4" lolim="0" hilim="4095" default="0" description="Which number of a vector, counted from 0."/>
  </Command>
  <Command name="move_run" class="archive" edition="3" description="Move a finished run out of the archive, into the folder that the settings file names.">
    <Argument name="run" rep="STRING" required="true" description="The run's id, from archive.runs."/>
  </Command>
  <Command name="remove_run" class="archive" hazardous="true" edition="3" description="Delete a finished run for good.">
    <Argument name="run" rep="STRING" required="true" description="The run's id, from archive.runs."/>
  </Command>
  <Command name="runs" class="monitor" edition="3" description="List the recorded runs with their sizes, and the closed files that have changed, as JSON."/>
</Commandable>

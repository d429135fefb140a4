<?xml version="1.0"?>
<Commandable name="dither">
  <Command name="define" class="point" description="Start a new dither set.">
    <Argument name="pos" rep="STRING" required="true" list="true" position="true" description="Its positions or offsets, in order."/>
  </Command>
  <Command name="goto" class="point" description="Move to one point of the dither set.">
    <Argument name="pos" rep="STRING" required="true" description="The point."/>
  </Command>
  <Command name="insert" class="point" description="Add points to the dither set.">
    <Argument name="pos" rep="STRING" required="true" list="true" position="true" description="The positions to add."/>
    <Argument name="before" rep="STRING" position="true" description="Point that they precede; the default is the end."/>
  </Command>
  <Command name="next" class="point" description="Move to the next point of the dither set."/>
  <Command name="quiet" class="operate" description="Stop this commandable's debugging responses."/>
  <Command name="remove" class="point" description="Take points out of the dither set.">
    <Argument name="pos" rep="STRING" required="true" list="true" description="The points; all must be in the set."/>
  </Command>
  <Command name="rotate" class="point" description="Turn the dither set about the boresight.">
    <Argument name="angle" rep="FLOAT8" units="degrees" required="true" description="How far, clockwise."/>
  </Command>
  <Command name="set" class="monitor" open="true" description="Set this commandable's items, as name=value."/>
  <Command name="verbose" class="operate" description="Send debugging responses to sessions with verbose=all."/>
</Commandable>

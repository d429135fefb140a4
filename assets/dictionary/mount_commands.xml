<?xml version="1.0"?>
<Commandable name="mount" extension="true" edition="4">
  <Command name="flip" class="point" hazardous="true" description="Take the telescope to the other side of the pier, and back to its target; ends when it has arrived."/>
  <Command name="park" class="point" hazardous="true" description="Send the mount to its park position; ends when it says that it is parked."/>
  <Command name="unpark" class="point" description="Let a parked mount move again."/>
</Commandable>

<?xml version="1.0"?>
<Commandable name="mount" extension="true" edition="4">
  <Command name="flip" class="point" hazardous="true" description="Take the telescope to the other side of the pier, and back to its target. It first waits for an exposure in progress. If the telescope was guiding, it ends by centring the target and guiding again."/>
  <Command name="park" class="point" hazardous="true" description="Send the mount to its park position; ends when it says that it is parked."/>
  <Command name="set" class="monitor" open="true" description="Set this commandable's items, as name=value."/>
  <Command name="unpark" class="point" description="Let a parked mount move again."/>
</Commandable>

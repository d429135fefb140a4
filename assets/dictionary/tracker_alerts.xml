<?xml version="1.0"?>
<Alerts>
  <Source name="tracker">
    <AlertItem id="STAR_JUMPED" severity="WARNING" audible="true" text="The guide star in {} jumped by {} arcsec, and the telescope has followed it"
      title="The guide star jumped"
      meaning="The guide star moved by more than jitter explains, and the telescope followed it. The gyros may have jumped, or the tracker may hold a neighbour."
      ignored="If it is another star, the instrument is off its target while the tracker says locked."
      action="Check in the camera's picture that the right star is held. If not, send ta_pos.goto and ta_pos.track again."
      related="tracker.loop.pulled tracker.loop.error_el tracker.loop.error_xel tracker.loop.star"/>
  </Source>
</Alerts>

<?xml version="1.0"?>
<Alerts>
  <Source name="tracker">
    <AlertItem id="STAR_JUMPED" severity="WARNING" audible="true" text="The guide star in {} jumped by {} arcsec, and the telescope has followed it"/>
  </Source>
</Alerts>

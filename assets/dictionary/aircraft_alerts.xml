<?xml version="1.0"?>
<!-- Alarms of the aircraft's systems that the ICD lacks. alerts.xml explains the form. -->
<Alerts>
  <Source name="cdds">
    <AlertItem id="APERTURE_OFF_BEAM" severity="WARNING" kind="both" text="The door shades the telescope: its aperture is at {} degrees, and the telescope at {}. cdds.track_aperture offset=0 makes it follow"/>
  </Source>
  <Source name="wvm" node="wvm_if">
    <AlertItem id="WVM_STOPPED" severity="WARNING" kind="both" text="The water vapor monitor has stopped measuring. wvm_if.go_to_operate starts it again"/>
  </Source>
</Alerts>

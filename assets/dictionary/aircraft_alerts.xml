<?xml version="1.0"?>
<!-- Alarms of the aircraft's systems that the ICD lacks. alerts.xml explains the form. -->
<Alerts>
  <Source name="cdds">
    <AlertItem id="APERTURE_OFF_BEAM" severity="WARNING" kind="both" text="The door shades the telescope: its aperture is at {} degrees, and the telescope at {}. cdds.track_aperture offset=0 makes it follow" priority="2" causes="CDDS0x99_A CDDS0x50_D"
      title="The door shades the telescope"
      meaning="The door's opening is over 3 degrees from the telescope's elevation, and is not getting there."
      ignored="The door blocks part of the beam, so data taken now are spoilt."
      action="Have a director send cdds.track_aperture offset=0. If the door is stuck or has no power, move the telescope back to the opening's elevation, or stop observing."
      related="cdds.lfd_position ta_state.ta_deg_el cdds.positioning_mode.mode"/>
  </Source>
  <Source name="wvm" node="wvm_if">
    <AlertItem id="WVM_STOPPED" severity="WARNING" kind="both" text="The water vapor monitor has stopped measuring. wvm_if.go_to_operate starts it again"
      title="The water vapour monitor is stopped"
      meaning="The monitor is in standby or off. A script's quit or exit can do this by mistake."
      ignored="It stays stopped, and there is no water vapour figure to calibrate these data with."
      action="Send wvm_if.go_to_operate."
      related="wvm_if.wvmdata.status wvm_if.wvmdata.water_vapor"/>
  </Source>
</Alerts>

<?xml version="1.0"?>
<Commandable name="cdds">
  <Command name="set_aperture" class="systems" hazardous="true" description="Hold the door's aperture at one elevation.">
    <Argument name="position" rep="FLOAT8" units="degrees" lolim="24.15" hilim="57.35" required="true" description="Elevation of the aperture."/>
  </Command>
  <Command name="set_archive_nsample" class="archive" description="Choose how often a data group is archived.">
    <Argument name="datagroup" rep="STRING" required="true" open="true" description="The data group.">
      <FieldValue name="urd_position" value="1"/><FieldValue name="urd_load" value="2"/><FieldValue name="urd_velocity" value="3"/><FieldValue name="lfd_position" value="4"/>
      <FieldValue name="lfd_load" value="5"/><FieldValue name="lfd_velocity" value="6"/><FieldValue name="urd_seal_status" value="7"/><FieldValue name="urd_seal_vacuum_status" value="8"/>
      <FieldValue name="urd_seal_valve_status" value="9"/><FieldValue name="urd_seal_supply_pressure" value="10"/><FieldValue name="urd_seal_stepped_down_pressure" value="11"/><FieldValue name="urd_seal_pressure" value="12"/>
      <FieldValue name="urd_seal_vent_pressure" value="13"/><FieldValue name="aperture_limit_switches" value="14"/><FieldValue name="urd_seal_system_fault" value="15"/><FieldValue name="ifd_console_switch_setting" value="16"/>
      <FieldValue name="ifd_enable_switch_setting" value="17"/>
    </Argument>
    <Argument name="nsample" rep="UINT4" lolim="0" hilim="4294967295" default="1" description="Keep one update in this many; 0 keeps none."/>
  </Command>
  <Command name="track_aperture" class="systems" description="Make the door's aperture follow the telescope.">
    <Argument name="offset" rep="FLOAT8" units="degrees" default="0.0" description="Aperture elevation less telescope elevation."/>
  </Command>
</Commandable>

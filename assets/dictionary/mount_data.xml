<?xml version="1.0"?>
<DataNode name="mount" extension="true" edition="4" description="A telescope on the ground: its mount, its site and its devices.">
  <Value name="connected" rep="BOOL4" format="%d" dataGroup="true" description="Whether the mount answers."/>
  <Value name="parked" rep="BOOL4" format="%d" dataGroup="true" description="Whether the mount is parked."/>
  <Value name="tracking" rep="BOOL4" format="%d" dataGroup="true" description="Whether the mount turns with the sky."/>
  <Value name="slewing" rep="BOOL4" format="%d" dataGroup="true" description="Whether the mount is on its way somewhere."/>
  <Value name="pier_side" rep="STRING" format="%s" dataGroup="true" description="The side of the pier that the telescope is on: west (it looks east), east, or none for a fork."/>
  <Value name="hour_angle" rep="FLOAT8" units="hours" format="%.5f" dataGroup="true" description="How far west of the meridian the mount points."/>
  <Value name="time_to_meridian_limit" rep="FLOAT8" units="seconds" format="%.0f" dataGroup="true" description="How long the mount can go on tracking before it must flip. It is not set unless the mount tracks."/>
  <DataNode name="auto_flip" description="The meridian flips that the MCCS makes by itself, while the telescope holds a target.">
    <Value name="enabled" rep="BOOL4" format="%d" set="point" dataGroup="true" description="Whether the MCCS flips by itself. If not, the tracking stops at the meridian limit."/>
    <Value name="notice" rep="FLOAT8" units="seconds" format="%.0f" lolim="0" hilim="600" set="point" dataGroup="true" description="How long before the flip the alert FLIP_SOON comes."/>
    <Value name="countdown" rep="FLOAT8" units="seconds" format="%.0f" dataGroup="true" description="Time before the next automatic flip; NotSet if none is coming."/>
    <Value name="state" rep="STRING" format="%s" dataGroup="true" description="How the latest flip stands, whoever began it: idle, waiting (for an exposure), flipping or failed."/>
  </DataNode>
  <DataNode name="guider" dataGroup="true" description="Guiding by pulses, which ta_pos.track starts.">
    <Value name="state" rep="STRING" format="%s" description="What the guider is doing: off, calibrating or guiding. tracker.loop.status says whether it holds its star."/>
    <Value name="error_ra" rep="FLOAT8" units="arcseconds" format="%.2f" description="The last error that was measured; positive if a pulse to the west removes it."/>
    <Value name="error_dec" rep="FLOAT8" units="arcseconds" format="%.2f" description="The last error that was measured; positive if a pulse to the north removes it."/>
    <Value name="pulse_ra" rep="FLOAT8" units="milliseconds" format="%.0f" description="The last pulse; west is positive."/>
    <Value name="pulse_dec" rep="FLOAT8" units="milliseconds" format="%.0f" description="The last pulse; north is positive."/>
    <Value name="rate_ra" rep="FLOAT8" units="arcseconds" format="%.2f" description="How far a pulse of one second in right ascension moves the stars here."/>
    <Value name="rate_dec" rep="FLOAT8" units="arcseconds" format="%.2f" description="How far a pulse of one second in declination moves the stars."/>
  </DataNode>
  <DataNode name="place" dataGroup="true" description="Where the mount says that it points, before any correction.">
    <Value name="ra" rep="FLOAT8" units="hours" format="%.7f" description="Right ascension, of date."/>
    <Value name="dec" rep="FLOAT8" units="degrees" format="%.6f" description="Declination, of date."/>
    <Value name="altitude" rep="FLOAT8" units="degrees" format="%.4f" description="Altitude, without refraction."/>
    <Value name="azimuth" rep="FLOAT8" units="degrees" format="%.4f" description="Azimuth, east of north."/>
  </DataNode>
  <DataNode name="limits" dataGroup="true" description="Where the mount may point, from the settings.">
    <Value name="horizon" rep="FLOAT8" units="degrees" format="%g" description="Lowest altitude."/>
    <Value name="meridian" rep="FLOAT8" units="degrees" format="%g" description="How far past the meridian the mount may track before it flips."/>
    <Value name="hour_angle" rep="FLOAT8" units="degrees" format="%g" description="Greatest angle from the meridian, to either side."/>
    <Value name="sun" rep="FLOAT8" units="degrees" format="%g" description="Least distance from the Sun while that is up."/>
  </DataNode>
  <DataNode name="site" dataGroup="true" description="Where the observatory is, from the settings.">
    <Value name="latitude" rep="FLOAT8" units="degrees" format="%.5f" description="Latitude."/>
    <Value name="longitude" rep="FLOAT8" units="degrees" format="%.5f" description="Longitude; east is positive."/>
    <Value name="height" rep="FLOAT8" units="meters" format="%.0f" description="Height above the sea."/>
  </DataNode>
  <DataNode name="night" dataGroup="true" description="The Sun and the Moon at the site.">
    <Value name="sun_altitude" rep="FLOAT8" units="degrees" format="%.2f" description="The Sun's altitude, without refraction."/>
    <Value name="twilight" rep="STRING" format="%s" description="How dark it is: day, civil, nautical, astronomical or night."/>
    <Value name="time_to_dusk" rep="FLOAT8" units="seconds" format="%.0f" description="Time until the Sun next sinks below -18 degrees. It is not set if that is over a day away."/>
    <Value name="time_to_dawn" rep="FLOAT8" units="seconds" format="%.0f" description="Time until the Sun next rises above -18 degrees. It is not set if that is over a day away."/>
    <Value name="moon_altitude" rep="FLOAT8" units="degrees" format="%.2f" description="The Moon's altitude, without refraction."/>
    <Value name="moon_illumination" rep="FLOAT8" format="%.2f" description="The share of the Moon's disc that is lit, from 0 to 1."/>
    <Value name="moon_distance" rep="FLOAT8" units="degrees" format="%.1f" description="How far the Moon is from where the mount points."/>
  </DataNode>
  <DataNode name="server" dataGroup="true" description="The server through which the devices are reached.">
    <Value name="connected" rep="BOOL4" format="%d" description="Whether the server is connected."/>
    <Value name="problem" rep="STRING" format="%s" description="Why the server or the mount is not connected; empty if both are."/>
  </DataNode>
  <DataNode name="focuser" dataGroup="true" description="The focuser.">
    <Value name="connected" rep="BOOL4" format="%d" description="Whether the focuser answers."/>
    <Value name="steps" rep="INT4" format="%d" description="The focuser's position, in its own steps."/>
    <Value name="moving" rep="BOOL4" format="%d" description="Whether the focuser is moving."/>
  </DataNode>
  <DataNode name="devices" dataGroup="true" description="Which devices this observatory has. The simulator sets these too.">
    <Value name="equatorial" rep="BOOL4" format="%d" description="Whether there is an equatorial mount."/>
    <Value name="aircraft" rep="BOOL4" format="%d" description="Whether there is an aircraft."/>
    <Value name="door" rep="BOOL4" format="%d" description="Whether there is a cavity door."/>
    <Value name="secondary" rep="BOOL4" format="%d" description="Whether there is a chopping secondary mirror."/>
    <Value name="water_vapor" rep="BOOL4" format="%d" description="Whether there is a water vapour monitor."/>
    <Value name="focuser" rep="BOOL4" format="%d" description="Whether there is a focuser."/>
    <Value name="wfi" rep="BOOL4" format="%d" description="Whether there is a WFI."/>
    <Value name="ffi" rep="BOOL4" format="%d" description="Whether there is an FFI."/>
    <Value name="fpi" rep="BOOL4" format="%d" description="Whether there is an FPI."/>
  </DataNode>
  <DataNode name="mount_alarm">
    <AlertValue name="mount_alarm_error" rep="STRING" format="%s" dataGroup="true" description="Newest error alarm; it stays until confirmed."/>
    <AlertValue name="mount_alarm_fatal" rep="STRING" format="%s" dataGroup="true" description="Newest fatal alarm; it stays until confirmed."/>
    <AlertValue name="mount_alarm_info" rep="STRING" format="%s" dataGroup="true" description="Newest info alarm; it stays until confirmed."/>
    <AlertValue name="mount_alarm_warning" rep="STRING" format="%s" dataGroup="true" description="Newest warning alarm; it stays until confirmed."/>
  </DataNode>
  <DataNode name="mount_alert">
    <AlertValue name="mount_alert_error" rep="STRING" format="%s" dataGroup="true" description="Newest error alert."/>
    <AlertValue name="mount_alert_fatal" rep="STRING" format="%s" dataGroup="true" description="Newest fatal alert."/>
    <AlertValue name="mount_alert_info" rep="STRING" format="%s" dataGroup="true" description="Newest info alert."/>
    <AlertValue name="mount_alert_warning" rep="STRING" format="%s" dataGroup="true" description="Newest warning alert."/>
  </DataNode>
</DataNode>

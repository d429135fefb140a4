<?xml version="1.0"?>
<DataNode name="tracker" extension="true" description="Guide stars and the optics in front of them.">
  <DataNode name="loop" dataGroup="true">
    <Value name="status" rep="STRING" format="%s" initial="off" description="What the tracking loop is doing; it waits while the telescope moves.">
      <FieldValue name="off" value="0"/><FieldValue name="waiting" value="1"/><FieldValue name="locked" value="2"/><FieldValue name="lost" value="3"/>
    </Value>
    <Value name="error_el" rep="FLOAT8" units="arcseconds" format="%.3f" description="How far above its place the guide star was last seen."/>
    <Value name="error_xel" rep="FLOAT8" units="arcseconds" format="%.3f" description="How far towards the nose from its place the guide star was last seen."/>
    <Value name="error_rof" rep="FLOAT8" units="arcseconds" format="%.1f" description="How far the field was last seen turned, in ROF tracking."/>
    <Value name="error_rms" rep="FLOAT8" units="arcseconds" format="%.3f" description="Both axes together, over the latest 30 centroids."/>
    <Value name="star" rep="STRING" format="%s" edition="3" description="Whether the guide star is the target itself, or another star that holds the target in place.">
      <FieldValue name="target" value="0"/><FieldValue name="offset" value="1"/>
    </Value>
    <Value name="pulled" rep="FLOAT8" units="arcseconds" format="%.2f" edition="3" description="How far tracking moved the telescope when it began, or when the star last jumped."/>
  </DataNode>
  <DataNode name="aoi1" dataGroup="true">
    <Value name="camera" rep="STRING" format="%s" description="Imager that it lies on.">
      <FieldValue name="wfi" value="0"/><FieldValue name="ffi" value="1"/><FieldValue name="fpi" value="2"/>
    </Value>
    <Value name="state" rep="STRING" format="%s" initial="undefined" description="What the tracker does with it.">
      <FieldValue name="undefined" value="0"/><FieldValue name="idle" value="1"/><FieldValue name="centroiding" value="2"/><FieldValue name="tracking" value="3"/><FieldValue name="lost" value="4"/>
    </Value>
    <Value name="column" rep="FLOAT8" units="pixels" format="%.2f" description="Column of the centroid, unbinned."/>
    <Value name="row" rep="FLOAT8" units="pixels" format="%.2f" description="Row of the centroid, unbinned."/>
    <Value name="fwhm" rep="FLOAT8" units="arcseconds" format="%.2f" description="Width of the star at half its peak."/>
    <Value name="snr" rep="FLOAT8" format="%.1f" description="Signal-to-noise ratio of the star."/>
    <Value name="reason" rep="STRING" format="%s" description="Why the star was lost; empty if it was not."/>
  </DataNode>
  <DataNode name="aoi2" dataGroup="true">
    <Value name="camera" rep="STRING" format="%s" description="Imager that it lies on.">
      <FieldValue name="wfi" value="0"/><FieldValue name="ffi" value="1"/><FieldValue name="fpi" value="2"/>
    </Value>
    <Value name="state" rep="STRING" format="%s" initial="undefined" description="What the tracker does with it.">
      <FieldValue name="undefined" value="0"/><FieldValue name="idle" value="1"/><FieldValue name="centroiding" value="2"/><FieldValue name="tracking" value="3"/><FieldValue name="lost" value="4"/>
    </Value>
    <Value name="column" rep="FLOAT8" units="pixels" format="%.2f" description="Column of the centroid, unbinned."/>
    <Value name="row" rep="FLOAT8" units="pixels" format="%.2f" description="Row of the centroid, unbinned."/>
    <Value name="fwhm" rep="FLOAT8" units="arcseconds" format="%.2f" description="Width of the star at half its peak."/>
    <Value name="snr" rep="FLOAT8" format="%.1f" description="Signal-to-noise ratio of the star."/>
    <Value name="reason" rep="STRING" format="%s" description="Why the star was lost; empty if it was not."/>
  </DataNode>
  <DataNode name="aoi3" dataGroup="true">
    <Value name="camera" rep="STRING" format="%s" description="Imager that it lies on.">
      <FieldValue name="wfi" value="0"/><FieldValue name="ffi" value="1"/><FieldValue name="fpi" value="2"/>
    </Value>
    <Value name="state" rep="STRING" format="%s" initial="undefined" description="What the tracker does with it.">
      <FieldValue name="undefined" value="0"/><FieldValue name="idle" value="1"/><FieldValue name="centroiding" value="2"/><FieldValue name="tracking" value="3"/><FieldValue name="lost" value="4"/>
    </Value>
    <Value name="column" rep="FLOAT8" units="pixels" format="%.2f" description="Column of the centroid, unbinned."/>
    <Value name="row" rep="FLOAT8" units="pixels" format="%.2f" description="Row of the centroid, unbinned."/>
    <Value name="fwhm" rep="FLOAT8" units="arcseconds" format="%.2f" description="Width of the star at half its peak."/>
    <Value name="snr" rep="FLOAT8" format="%.1f" description="Signal-to-noise ratio of the star."/>
    <Value name="reason" rep="STRING" format="%s" description="Why the star was lost; empty if it was not."/>
  </DataNode>
  <DataNode name="aoi4" dataGroup="true">
    <Value name="camera" rep="STRING" format="%s" description="Imager that it lies on.">
      <FieldValue name="wfi" value="0"/><FieldValue name="ffi" value="1"/><FieldValue name="fpi" value="2"/>
    </Value>
    <Value name="state" rep="STRING" format="%s" initial="undefined" description="What the tracker does with it.">
      <FieldValue name="undefined" value="0"/><FieldValue name="idle" value="1"/><FieldValue name="centroiding" value="2"/><FieldValue name="tracking" value="3"/><FieldValue name="lost" value="4"/>
    </Value>
    <Value name="column" rep="FLOAT8" units="pixels" format="%.2f" description="Column of the centroid, unbinned."/>
    <Value name="row" rep="FLOAT8" units="pixels" format="%.2f" description="Row of the centroid, unbinned."/>
    <Value name="fwhm" rep="FLOAT8" units="arcseconds" format="%.2f" description="Width of the star at half its peak."/>
    <Value name="snr" rep="FLOAT8" format="%.1f" description="Signal-to-noise ratio of the star."/>
    <Value name="reason" rep="STRING" format="%s" description="Why the star was lost; empty if it was not."/>
  </DataNode>
  <DataNode name="aoi5" dataGroup="true">
    <Value name="camera" rep="STRING" format="%s" description="Imager that it lies on.">
      <FieldValue name="wfi" value="0"/><FieldValue name="ffi" value="1"/><FieldValue name="fpi" value="2"/>
    </Value>
    <Value name="state" rep="STRING" format="%s" initial="undefined" description="What the tracker does with it.">
      <FieldValue name="undefined" value="0"/><FieldValue name="idle" value="1"/><FieldValue name="centroiding" value="2"/><FieldValue name="tracking" value="3"/><FieldValue name="lost" value="4"/>
    </Value>
    <Value name="column" rep="FLOAT8" units="pixels" format="%.2f" description="Column of the centroid, unbinned."/>
    <Value name="row" rep="FLOAT8" units="pixels" format="%.2f" description="Row of the centroid, unbinned."/>
    <Value name="fwhm" rep="FLOAT8" units="arcseconds" format="%.2f" description="Width of the star at half its peak."/>
    <Value name="snr" rep="FLOAT8" format="%.1f" description="Signal-to-noise ratio of the star."/>
    <Value name="reason" rep="STRING" format="%s" description="Why the star was lost; empty if it was not."/>
  </DataNode>
  <DataNode name="aoi6" dataGroup="true">
    <Value name="camera" rep="STRING" format="%s" description="Imager that it lies on.">
      <FieldValue name="wfi" value="0"/><FieldValue name="ffi" value="1"/><FieldValue name="fpi" value="2"/>
    </Value>
    <Value name="state" rep="STRING" format="%s" initial="undefined" description="What the tracker does with it.">
      <FieldValue name="undefined" value="0"/><FieldValue name="idle" value="1"/><FieldValue name="centroiding" value="2"/><FieldValue name="tracking" value="3"/><FieldValue name="lost" value="4"/>
    </Value>
    <Value name="column" rep="FLOAT8" units="pixels" format="%.2f" description="Column of the centroid, unbinned."/>
    <Value name="row" rep="FLOAT8" units="pixels" format="%.2f" description="Row of the centroid, unbinned."/>
    <Value name="fwhm" rep="FLOAT8" units="arcseconds" format="%.2f" description="Width of the star at half its peak."/>
    <Value name="snr" rep="FLOAT8" format="%.1f" description="Signal-to-noise ratio of the star."/>
    <Value name="reason" rep="STRING" format="%s" description="Why the star was lost; empty if it was not."/>
  </DataNode>
  <DataNode name="aoi7" dataGroup="true">
    <Value name="camera" rep="STRING" format="%s" description="Imager that it lies on.">
      <FieldValue name="wfi" value="0"/><FieldValue name="ffi" value="1"/><FieldValue name="fpi" value="2"/>
    </Value>
    <Value name="state" rep="STRING" format="%s" initial="undefined" description="What the tracker does with it.">
      <FieldValue name="undefined" value="0"/><FieldValue name="idle" value="1"/><FieldValue name="centroiding" value="2"/><FieldValue name="tracking" value="3"/><FieldValue name="lost" value="4"/>
    </Value>
    <Value name="column" rep="FLOAT8" units="pixels" format="%.2f" description="Column of the centroid, unbinned."/>
    <Value name="row" rep="FLOAT8" units="pixels" format="%.2f" description="Row of the centroid, unbinned."/>
    <Value name="fwhm" rep="FLOAT8" units="arcseconds" format="%.2f" description="Width of the star at half its peak."/>
    <Value name="snr" rep="FLOAT8" format="%.1f" description="Signal-to-noise ratio of the star."/>
    <Value name="reason" rep="STRING" format="%s" description="Why the star was lost; empty if it was not."/>
  </DataNode>
  <DataNode name="aoi8" dataGroup="true">
    <Value name="camera" rep="STRING" format="%s" description="Imager that it lies on.">
      <FieldValue name="wfi" value="0"/><FieldValue name="ffi" value="1"/><FieldValue name="fpi" value="2"/>
    </Value>
    <Value name="state" rep="STRING" format="%s" initial="undefined" description="What the tracker does with it.">
      <FieldValue name="undefined" value="0"/><FieldValue name="idle" value="1"/><FieldValue name="centroiding" value="2"/><FieldValue name="tracking" value="3"/><FieldValue name="lost" value="4"/>
    </Value>
    <Value name="column" rep="FLOAT8" units="pixels" format="%.2f" description="Column of the centroid, unbinned."/>
    <Value name="row" rep="FLOAT8" units="pixels" format="%.2f" description="Row of the centroid, unbinned."/>
    <Value name="fwhm" rep="FLOAT8" units="arcseconds" format="%.2f" description="Width of the star at half its peak."/>
    <Value name="snr" rep="FLOAT8" format="%.1f" description="Signal-to-noise ratio of the star."/>
    <Value name="reason" rep="STRING" format="%s" description="Why the star was lost; empty if it was not."/>
  </DataNode>
  <DataNode name="mirror" dataGroup="true">
    <Value name="chopping" rep="BOOL4" format="%d" initial="0" description="Whether the secondary mirror is chopping."/>
    <Value name="status" rep="STRING" format="%s" initial="active" description="State of the secondary mirror.">
      <FieldValue name="active" value="0"/><FieldValue name="parked" value="1"/><FieldValue name="off" value="2"/>
    </Value>
    <Value name="temperature" rep="FLOAT8" units="degrees Celsius" format="%.2f" description="Temperature of the structure that carries it."/>
  </DataNode>
  <DataNode name="si_star" dataGroup="true">
    <Value name="xsi" rep="FLOAT8" units="pixels" format="%.2f" description="Column in which the simulated instrument itself sees its brightest star."/>
    <Value name="ysi" rep="FLOAT8" units="pixels" format="%.2f" description="Row in which the simulated instrument itself sees its brightest star."/>
  </DataNode>
  <DataNode name="fpi_star" dataGroup="true" edition="4">
    <Value name="aoi" rep="STRING" format="%s" description="The AOI to focus on: the guide star's if that is on the FPI, or else the FPI's first that measures a star."/>
    <Value name="fwhm" rep="FLOAT8" units="arcseconds" format="%.2f" description="Width of that star at half its peak."/>
    <Value name="saturated" rep="BOOL4" format="%d" description="Whether that star saturates the camera, which makes it look too wide."/>
  </DataNode>
  <DataNode name="autofocus" dataGroup="true" edition="4">
    <Value name="state" rep="STRING" format="%s" description="How the latest ta_pos.autofocus stands: running, done or failed."/>
    <Value name="curve" rep="STRING" format="%s" description="Its latest 60 measurements, as JSON: a list of pairs of a focus in millimetres and a FWHM in arcseconds."/>
    <Value name="best_focus" rep="FLOAT8" units="millimeters" format="%.3f" description="The focus that it chose."/>
    <Value name="best_fwhm" rep="FLOAT8" units="arcseconds" format="%.2f" description="The star's width at that focus."/>
    <Value name="problem" rep="STRING" format="%s" description="Why it failed, or why its result is doubtful."/>
  </DataNode>
  <Value name="target_offset" rep="FLOAT8" units="arcseconds" format="%.1f" dataGroup="true" edition="4" description="How far offsets and tweaks have moved the telescope from the position that ta_state.position names."/>
  <Value name="fpi_focus" rep="FLOAT8" units="millimeters" format="%.3f" dataGroup="true" description="Position of the FPI's focus."/>
  <Value name="sun_angle" rep="FLOAT8" units="degrees" format="%.1f" dataGroup="true" description="Angle between the telescope's axis and the Sun."/>
  <DataNode name="tracker_alarm">
    <AlertValue name="tracker_alarm_error" rep="STRING" format="%s" dataGroup="true" description="Newest error alarm; it stays until confirmed."/>
    <AlertValue name="tracker_alarm_fatal" rep="STRING" format="%s" dataGroup="true" description="Newest fatal alarm; it stays until confirmed."/>
    <AlertValue name="tracker_alarm_info" rep="STRING" format="%s" dataGroup="true" description="Newest info alarm; it stays until confirmed."/>
    <AlertValue name="tracker_alarm_warning" rep="STRING" format="%s" dataGroup="true" description="Newest warning alarm; it stays until confirmed."/>
  </DataNode>
  <DataNode name="tracker_alert">
    <AlertValue name="tracker_alert_error" rep="STRING" format="%s" dataGroup="true" description="Newest error alert."/>
    <AlertValue name="tracker_alert_fatal" rep="STRING" format="%s" dataGroup="true" description="Newest fatal alert."/>
    <AlertValue name="tracker_alert_info" rep="STRING" format="%s" dataGroup="true" description="Newest info alert."/>
    <AlertValue name="tracker_alert_warning" rep="STRING" format="%s" dataGroup="true" description="Newest warning alert."/>
  </DataNode>
</DataNode>

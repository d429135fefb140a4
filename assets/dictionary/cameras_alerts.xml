<?xml version="1.0"?>
<Alerts>
  <Source name="mccs" node="alarms">
    <AlertItem id="EXPOSURE_FAILED" severity="WARNING" kind="alarm" text="An exposure of the {} failed: {}"
      title="An exposure failed"
      meaning="A connected camera refused an exposure, or sent no usable image."
      ignored="The image is lost. Continuous exposures and tracking try again every two seconds, and have no new frames until one succeeds."
      action="Read the cause, check the camera's cable, power and driver, and expose again. The next good image clears the alarm."
      related="cameras.wfi.exposure.failure cameras.ffi.exposure.failure cameras.fpi.exposure.failure"/>
  </Source>
</Alerts>

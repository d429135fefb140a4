<?xml version="1.0"?>
<!-- The sky, as it is solved and as it is simulated. alerts.xml explains the form. -->
<Alerts>
  <Source name="sky">
    <AlertItem id="SKY_DISAGREES" severity="ERROR" kind="alarm" text="The stars in the {} show the pointing to be {} arcsec out"
      title="The sky disagrees with the pointing"
      meaning="Two frames in a row were solved, and neither lies where the gyros or the mount say."
      ignored="The instrument observes the wrong place, and files get wrong coordinates."
      action="Press Acquire, or send sky.solve apply=yes. If only one camera disagrees, align it with ta_pos.imager_align."
      related="sky.check.error sky.check.limit sky.check.status"/>
    <AlertItem id="SKY_UNSOLVED" severity="WARNING" text="The pointing is no longer checked against the stars in the {}: {}"
      title="The pointing is not being checked"
      meaning="Continuous solving is on, but the camera's frames have stopped or do not solve."
      ignored="A pointing error would raise no alarm. Checking goes on by itself when frames solve again."
      action="Look for cloud, and at the camera's link, focus and exposure, or choose another camera with sky.monitor."
      related="sky.check.status sky.check.reason"/>
  </Source>
  <Source name="sim">
    <AlertItem id="SURVEY_IMAGE_SHOWN" severity="INFO" text="The simulated cameras now show the survey image {}, which is {} arcmin wide"
      title="Survey image in use" meaning="A FITS image in mission_data/survey_images has been read."
      ignored="The simulated cameras show it in place of the models in that part of the sky."
      action="Nothing. Take the file out of the folder to get the models back." related="sim.simulated"/>
    <AlertItem id="SURVEY_IMAGE_REFUSED" severity="WARNING" text="The survey image {} is not shown: {}"
      title="Survey image not usable" meaning="A file in mission_data/survey_images could not be placed on the simulated sky."
      ignored="The simulated cameras go on showing models there."
      action="Replace the file with a FITS image that has a WCS, or remove it." related="sim.simulated"/>
  </Source>
</Alerts>

<?xml version="1.0"?>
<!-- The simulated sky. alerts.xml explains the form. -->
<Alerts>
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

<?xml version="1.0"?>
<Alerts>
  <Source name="mount">
    <AlertItem id="INDI_DISCONNECT" severity="ERROR" kind="alarm" text="No connection to the INDI server: {}"
      title="INDI server lost" meaning="The server that runs the mount's and the cameras' drivers cannot be reached. The engine tries again each second."
      ignored="The mount goes on with what it was doing. Nothing here can stop it, or keep it within its limits."
      action="Go to the telescope if it was moving. Start indiserver again, or mend the network. Then send the goto again."
      related="mount.server.connected mount.server.problem"/>
    <AlertItem id="FOCUSER_DISCONNECT" severity="ERROR" kind="alarm" text="No connection to the focuser: {}"
      title="Focuser lost" meaning="The focuser's driver does not answer, or has lost the focuser."
      ignored="The focus cannot be moved." action="Check the focuser's power and cable, and its name in settings.toml. It reconnects by itself."
      related="mount.focuser.connected"/>
    <AlertItem id="MOUNT_LIMIT" severity="ERROR" kind="alarm" text="Stopping the tracking, because the mount is about to be {}"
      title="Tracking stopped at a limit" meaning="The mount was about to track past the horizon, meridian, hour angle or Sun limit, so the engine told it to stop."
      ignored="The mount stands still, and the stars drift out of the field."
      action="At the meridian limit, send the goto again, which flips the mount. At another limit, go to a new target or send mount.park."
      related="mount.tracking mount.hour_angle mount.pier_side mount.place.altitude"/>
    <AlertItem id="MOUNT_NOT_STOPPING" severity="FATAL" kind="alarm" text="The mount was told to stop, and is still {}"
      title="Mount does not stop" meaning="The mount goes on moving although it was told to stop."
      ignored="The telescope may hit the pier or the ground, or look at the Sun."
      action="Stop the mount with its handset, or cut its power." related="mount.tracking mount.slewing mount.hour_angle"/>
    <AlertItem id="MOUNT_OFF_TARGET" severity="WARNING" kind="alarm" text="The telescope no longer holds {}: {}"
      title="Target given up" meaning="The mount was moved or stopped by something else, or cannot follow its target any further. The engine does not pull it back."
      ignored="Exposures show another part of the sky, or trailed stars."
      action="Find out who or what moved the mount. Then send ta_pos.goto again." related="ta_state.position mount.tracking mount.slewing"/>
    <AlertItem id="MERIDIAN_NEAR" severity="WARNING" audible="true" text="The mount reaches its meridian limit in {} s. Send mount.flip, or the tracking will stop"
      title="Meridian limit near" meaning="The telescope has tracked towards the pier, and must soon change sides."
      ignored="The tracking stops just before the limit." action="End the exposure, and send mount.flip once the target is past the meridian."
      related="mount.time_to_meridian_limit mount.hour_angle mount.pier_side"/>
    <AlertItem id="FLIP_SOON" severity="WARNING" audible="true" text="The mount flips by itself in {} s"
      title="Meridian flip soon" meaning="The target has passed the meridian, and the telescope must change sides."
      ignored="The flip waits for an exposure in progress, as long as the meridian limit allows. Then the telescope swings round the pier."
      action="Keep people and cables clear. Send mount.flip to flip sooner, or mount.set auto_flip.enabled=0 to prevent it."
      related="mount.auto_flip.countdown mount.time_to_meridian_limit"/>
    <AlertItem id="FLIP_WAITING" severity="WARNING" text="The flip waits for the {}'s exposure, which needs {} s more. It can wait for {} s"
      title="Flip waits for an exposure" meaning="An exposure is in progress. New ones are held back until the flip is over."
      ignored="The mount flips when the exposure ends, or discards it just before the meridian limit."
      action="If the exposure cannot end in time, send cameras.abort, so that the flip begins at once." related="mount.auto_flip.state mount.time_to_meridian_limit"/>
    <AlertItem id="FLIP_CUT_EXPOSURE" severity="WARNING" kind="alarm" text="The {}'s exposure was discarded, because the mount had to flip"
      title="Exposure lost to a flip" meaning="The exposure would have lasted past the meridian limit."
      ignored="That image is missing." action="Take it again after the flip." related="mount.auto_flip.state"/>
    <AlertItem id="FLIP_BEGUN" severity="WARNING" audible="true" text="The mount is flipping"
      title="Meridian flip begun" meaning="The telescope is on its way to the other side of the pier."
      ignored="It returns to its target, and guides again if it was guiding." action="Keep clear. ta_pos.stop stops it." related="mount.auto_flip.state mount.slewing"/>
    <AlertItem id="FLIP_DONE" severity="INFO" text="The flip is over, and the telescope is {} of the pier"
      title="Meridian flip done" meaning="The telescope is back on its target, and the field has turned by 180 degrees."
      ignored="Exposures that were held back go ahead." action="None is needed." related="mount.pier_side tracker.loop.status"/>
    <AlertItem id="FLIP_DOUBTFUL" severity="WARNING" kind="alarm" text="The automatic flip is over, but {}"
      title="Flip left something undone" meaning="The mount has flipped, but the target may not be where it was."
      ignored="Exposures may be off the target." action="Look at a frame, and centre the target with offsets." related="mount.pier_side tracker.loop.status"/>
    <AlertItem id="FLIP_FAILED" severity="ERROR" kind="alarm" text="The automatic flip failed: {}"
      title="Meridian flip failed" meaning="The mount did not flip, or the target was not found or guided on afterwards. It is not tried again."
      ignored="Exposures are unguided or off the target. If the mount has not flipped, its tracking stops at the meridian limit."
      action="Read mount.pier_side. Send mount.flip if the mount has not flipped, and otherwise sky.acquire." related="mount.pier_side mount.auto_flip.state tracker.loop.status"/>
    <AlertItem id="GUIDING_FAILED" severity="ERROR" kind="alarm" text="Guiding has stopped: {}"
      title="Guiding stopped" meaning="The guider cannot hold its star, and sends no more pulses."
      ignored="The mount tracks unguided, and long exposures trail."
      action="Mend the cause in the message. Then send ta_pos.track or sky.acquire." related="mount.guider.state tracker.loop.status"/>
    <AlertItem id="GUIDING_PAUSED" severity="WARNING" audible="true" text="Guiding is paused, because the {} has given it no frame for {} s"
      title="Guiding paused" meaning="The guide camera is busy, most often with a long exposure that a command asked for."
      ignored="The mount tracks unguided until the next frame." action="Guide with a second camera, or take shorter exposures." related="tracker.loop.status"/>
    <AlertItem id="PIER_SIDE_DOUBTED" severity="WARNING" audible="true" text="The mount says that the telescope is {} of the pier, which does not fit where it points. It is taken to be {}"
      title="Pier side in doubt" meaning="Some drivers report the side of the pier reversed, or do not update it. The engine assumes the side that reaches the meridian limit first."
      ignored="A flip may fail, and the tracking may stop early." action="Look at the telescope. If the driver is wrong, set pier_side under [indi] in settings.toml."
      related="mount.pier_side mount.hour_angle"/>
    <AlertItem id="MOUNT_SITE_SET" severity="WARNING" text="The mount had its site at {}, and was given the one in settings.toml"
      title="Mount's site changed" meaning="The mount and the engine must agree on the site, or they disagree on the horizon and the meridian."
      ignored="Nothing happens if settings.toml is right. If it is wrong, every goto is wrong."
      action="Check the latitude and the longitude under [site]. East is positive." related="mount.site.latitude mount.site.longitude"/>
  </Source>
</Alerts>

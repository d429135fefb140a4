<?xml version="1.0"?>
<Commandable name="ta_ffi">
  <Command name="debug" class="operate" description="Report internal state, for diagnosis."/>
  <Command name="image_to_hk" class="point" description="Publish the next image as housekeeping.">
    <Argument name="type" rep="STRING" description="Its format; the default is fits.">
      <FieldValue name="binary" value="0"/><FieldValue name="fits" value="1"/>
    </Argument>
    <Argument name="comment" rep="STRING" description="Comment for a FITS header."/>
  </Command>
  <Command name="log" class="point" description="Save the next images to files.">
    <Argument name="file" rep="STRING" description="Name, without an extension; the default is USER.ffi_image.N."/>
    <Argument name="type" rep="STRING" description="Their format; the default is fits.">
      <FieldValue name="binary" value="0"/><FieldValue name="fits" value="1"/>
    </Argument>
    <Argument name="n_times" rep="INT4" lolim="1" hilim="100" description="How many; the default is 1."/>
    <Argument name="comment" rep="STRING" description="Comment for a FITS header."/>
  </Command>
  <Command name="retransmit_packets" class="operate" description="Send a copy of the image packets to one host.">
    <Argument name="state" rep="BOOL4" required="true" description="Whether to send."/>
    <Argument name="host" rep="STRING" description="A host that the settings file lists; the default is the first."/>
    <Argument name="port" rep="UINT2" description="Its UDP port; the default is that of the camera's stream."/>
  </Command>
  <Command name="scaling_range" class="operate" description="Choose the counts that viewers show as black and white.">
    <Argument name="auto" rep="BOOL4" description="Take them from each image."/>
    <Argument name="min" rep="UINT2" lolim="0" hilim="65535" description="Counts shown as black."/>
    <Argument name="max" rep="UINT2" lolim="0" hilim="65535" description="Counts shown as white."/>
  </Command>
  <Command name="show_test_images" class="operate" description="Show the camera's test images, or ignore them.">
    <Argument name="state" rep="BOOL4" required="true" description="Whether to show them."/>
  </Command>
</Commandable>

<?xml version="1.0"?>
<Commandable name="observatory" extension="true" edition="4">
  <Command name="saved" class="accounts" description="Return what the settings say of a real telescope, under the names that observatory.use_telescope takes."/>
  <Command name="list_devices" class="accounts" description="List an INDI server's mounts, cameras and focusers. It connects none of them.">
    <Argument name="server" rep="STRING" required="true" description="The server's host and port."/>
  </Command>
  <Command name="test_frame" class="accounts" description="Take one exposure with an INDI camera, solve it, and answer with focal_length in millimetres. It moves nothing.">
    <Argument name="server" rep="STRING" required="true" description="The server's host and port."/>
    <Argument name="device" rep="STRING" required="true" description="The camera, as the server lists it."/>
    <Argument name="integration" rep="FLOAT8" units="seconds" lolim="0.001" hilim="120" default="3" description="Exposure time."/>
  </Command>
  <Command name="use_telescope" class="accounts" hazardous="true" description="Check a real telescope's devices and site, and save them in the settings. The engine drives it from its next start.">
    <Argument name="server" rep="STRING" required="true" description="The INDI server's host and port."/>
    <Argument name="mount" rep="STRING" required="true" description="The mount, as the server lists it."/>
    <Argument name="focuser" rep="STRING" description="The focuser; none if left out."/>
    <Argument name="wfi" rep="STRING" description="The finder camera; none if left out."/>
    <Argument name="wfi_focal_length" rep="FLOAT8" units="millimeters" lolim="1" hilim="100000" description="The finder's focal length."/>
    <Argument name="ffi" rep="STRING" description="The guide camera; none if left out."/>
    <Argument name="ffi_focal_length" rep="FLOAT8" units="millimeters" lolim="1" hilim="100000" description="The guide camera's focal length."/>
    <Argument name="fpi" rep="STRING" description="The main camera; none if left out."/>
    <Argument name="fpi_focal_length" rep="FLOAT8" units="millimeters" lolim="1" hilim="100000" description="The main camera's focal length."/>
    <Argument name="latitude" rep="FLOAT8" units="degrees" lolim="-90" hilim="90" required="true" description="The site's latitude; north is positive."/>
    <Argument name="longitude" rep="FLOAT8" units="degrees" lolim="-180" hilim="360" required="true" description="The site's longitude; east is positive."/>
    <Argument name="height" rep="FLOAT8" units="meters" lolim="-200" hilim="10000" description="The site's height above the sea; unchanged if left out."/>
    <Argument name="horizon" rep="FLOAT8" units="degrees" lolim="0" hilim="80" description="The lowest altitude to point at; unchanged if left out."/>
  </Command>
  <Command name="use_simulator" class="accounts" hazardous="true" description="Have the engine run the simulator from its next start, and so stop guarding a real mount. The settings keep the telescope's set-up."/>
</Commandable>

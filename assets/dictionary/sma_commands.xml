<?xml version="1.0"?>
<Commandable name="sma">
  <Command name="align_fcm" class="operate" description="Measure and correct the scale and angle of the mirror's centring mechanism.">
    <Argument name="aoi" rep="STRING" required="true" position="true" description="A centroiding AOI on the FPI."/>
    <Argument name="dist" rep="FLOAT8" units="arcseconds" description="Test deflection on the sky; the default is 100."/>
    <Argument name="angle" rep="FLOAT8" units="degrees" description="Direction of the deflection."/>
    <Argument name="images" rep="UINT4" hilim="1000" description="Centroids to average."/>
  </Command>
  <Command name="align_tcm" class="operate" description="Measure and correct the scale and angle of the chopping mechanism.">
    <Argument name="aoi" rep="STRING" required="true" position="true" description="A centroiding AOI on the FPI."/>
    <Argument name="dist" rep="FLOAT8" units="arcseconds" description="Test deflection on the sky; the default is 100."/>
    <Argument name="angle" rep="FLOAT8" units="degrees" description="Direction of the deflection."/>
    <Argument name="images" rep="UINT4" hilim="1000" description="Centroids to average."/>
  </Command>
  <Command name="chop" class="point" description="Set up the chop, and start it.">
    <Argument name="amplitude" rep="FLOAT8" units="arcseconds" lolim="0" hilim="1125" defaultItem="sma.chop.user_amplitude" description="Distance from the chop's centre to the plus beam."/>
    <Argument name="amp2" rep="FLOAT8" units="arcseconds" lolim="0" hilim="1125" defaultItem="sma.chop.user_amp2" description="Distance from the centre to the minus beam; 0 makes it the same."/>
    <Argument name="pos_ang" rep="FLOAT8" units="degrees" lolim="-180" hilim="360" defaultItem="sma.chop.pos_ang" description="Direction, clockwise from the frame's up."/>
    <Argument name="coord_sys" rep="STRING" default="tarf" description="Frame of that direction.">
      <FieldValue name="irf" value="0"/><FieldValue name="tarf" value="1"/><FieldValue name="taicrf" value="2"/><FieldValue name="erf" value="3"/>
      <FieldValue name="wfirf" value="4"/><FieldValue name="ffirf" value="5"/><FieldValue name="fpirf" value="6"/><FieldValue name="sirf" value="7"/>
      <FieldValue name="galrf" value="8"/><FieldValue name="ecrf" value="9"/>
    </Argument>
    <Argument name="frequency" rep="FLOAT8" units="hertz" lolim="0" hilim="20" defaultItem="sma.chop.frequency" description="Cycles a second."/>
    <Argument name="profile" rep="UINT4" lolim="2" defaultItem="sma.chop.profile" description="How many points."/>
    <Argument name="tip" rep="FLOAT8" units="arcseconds" lolim="-1125" hilim="1125" defaultItem="sma.chop.user_tip" description="Offset of the centre along the throw."/>
    <Argument name="tilt" rep="FLOAT8" units="arcseconds" lolim="-1125" hilim="1125" defaultItem="sma.chop.user_tilt" description="Offset of the centre across the throw."/>
    <Argument name="phase" rep="FLOAT8" units="milliseconds" lolim="0" hilim="1000" defaultItem="sma.chop.phase" description="Delay after the synchronising signal."/>
    <Argument name="settling_time" rep="FLOAT8" units="milliseconds" lolim="5" hilim="100" defaultItem="sma.chop.settling_time" description="Time allowed for the mirror to come to rest."/>
    <Argument name="sync_src" rep="STRING" defaultItem="sma.chop.sync_src" description="Where the synchronising signal comes from.">
      <FieldValue name="internal" value="0"/><FieldValue name="external" value="1"/><FieldValue name="analog" value="3"/>
    </Argument>
    <Argument name="start" rep="BOOL4" default="yes" description="Begin chopping at once."/>
  </Command>
  <Command name="focus" class="point" description="Move the secondary mirror's focus.">
    <Argument name="position" rep="FLOAT8" units="micrometers" lolim="-5000" hilim="5000" excludes="offset temp_focus" description="Where to."/>
    <Argument name="offset" rep="FLOAT8" units="micrometers" lolim="-10000" hilim="10000" excludes="temp_focus" description="By how much."/>
    <Argument name="temp_focus" rep="STRING" description="Go to the temperature model's focus (use), adopt the present focus (here), or drop the offset.">
      <FieldValue name="reset_offset" value="0"/><FieldValue name="here" value="4"/><FieldValue name="use" value="8"/>
    </Argument>
  </Command>
  <Command name="init" class="operate" description="Start the secondary mirror afresh."/>
  <Command name="park" class="operate" hazardous="true" description="Park the secondary mirror.">
    <Argument name="shutdown" rep="BOOL4" default="no" description="Switch it off too."/>
  </Command>
  <Command name="position" class="operate" description="Shift or tilt the secondary mirror.">
    <Argument name="r" rep="FLOAT8" units="micrometers" lolim="-5000" hilim="5000" defaultItem="sma.position.r" description="Shift along R."/>
    <Argument name="s" rep="FLOAT8" units="micrometers" lolim="-5000" hilim="5000" defaultItem="sma.position.s" description="Shift along S."/>
    <Argument name="tip" rep="FLOAT8" units="arcseconds" lolim="-1800" hilim="1800" defaultItem="sma.position.tip" description="Turn about R."/>
    <Argument name="tilt" rep="FLOAT8" units="arcseconds" lolim="-1800" hilim="1800" defaultItem="sma.position.tilt" description="Turn about S."/>
  </Command>
  <Command name="quiet" class="operate" description="Stop this commandable's debugging responses."/>
  <Command name="set" class="monitor" open="true" description="Set this commandable's items, as name=value."/>
  <Command name="stop" class="point" description="Stop chopping.">
    <Argument name="at_pos" rep="STRING" defaultItem="sma.stop.at_pos" description="Where the mirror comes to rest.">
      <FieldValue name="now" value="0"/><FieldValue name="no_chop" value="1"/><FieldValue name="zero" value="2"/><FieldValue name="plus" value="3"/>
      <FieldValue name="minus" value="4"/>
    </Argument>
  </Command>
  <Command name="temp_focus" class="point" description="Let the focus follow temperature, or stop it.">
    <Argument name="auto_enable" rep="BOOL4" defaultItem="sma.temp_focus.auto_enable" description="Whether it follows."/>
    <Argument name="auto_min_change" rep="FLOAT8" units="micrometers" lolim="1" hilim="5000" defaultItem="sma.temp_focus.auto_min_change" description="Smallest step to make."/>
    <Argument name="auto_max_change" rep="FLOAT8" units="micrometers" lolim="1" hilim="5000" defaultItem="sma.temp_focus.auto_max_change" description="Largest step to make."/>
  </Command>
  <Command name="verbose" class="operate" description="Send debugging responses to sessions with verbose=all."/>
</Commandable>

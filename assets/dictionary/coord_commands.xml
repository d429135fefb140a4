<?xml version="1.0"?>
<Commandable name="coord">
  <Command name="aoi_create" class="point" description="Put a tracker's area of interest on a position.">
    <Argument name="aoi_id" rep="UINT4" lolim="1" hilim="8" required="true" description="Which of the eight."/>
    <Argument name="pos" rep="STRING" required="true" position="true" description="Position at its centre."/>
    <Argument name="camera" rep="STRING" description="Imager that it lies on.">
      <FieldValue name="wfi" value="0"/><FieldValue name="ffi" value="1"/><FieldValue name="fpi" value="2"/>
    </Argument>
    <Argument name="column_size" rep="INT4" lolim="3" hilim="150" description="Width in pixels."/>
    <Argument name="row_size" rep="INT4" lolim="3" hilim="150" description="Height in pixels."/>
    <Argument name="calculation" rep="STRING" description="What the tracker measures in it.">
      <FieldValue name="off" value="0"/><FieldValue name="centroiding" value="1"/><FieldValue name="limb" value="2"/>
    </Argument>
    <Argument name="beam_id" rep="STRING" description="Chop image that it follows, on the FPI.">
      <FieldValue name="off" value="0"/><FieldValue name="midpoint" value="1"/><FieldValue name="plus_beam" value="2"/><FieldValue name="minus_beam" value="3"/>
    </Argument>
  </Command>
  <Command name="aoi_delete" class="point" description="Remove an area of interest.">
    <Argument name="aoi_id" rep="UINT4" lolim="0" hilim="8" required="true" description="Which of the eight; 0 removes all."/>
  </Command>
  <Command name="aoi_ref" class="point" description="Give an area of interest known sky coordinates to compare with.">
    <Argument name="aoi" rep="STRING" required="true" description="trc_aoi1 to trc_aoi8."/>
    <Argument name="pos" rep="STRING" required="true" position="true" description="Position that holds the coordinates."/>
  </Command>
  <Command name="aoi_ref_clear" class="point" description="Forget an area of interest's known coordinates.">
    <Argument name="aoi" rep="STRING" required="true" description="trc_aoi1 to trc_aoi8."/>
  </Command>
  <Command name="convert" class="point" description="Report a position in another frame.">
    <Argument name="position" rep="STRING" required="true" position="true" description="Position to convert."/>
    <Argument name="to" rep="STRING" required="true" description="Frame wanted.">
      <FieldValue name="erf" value="0"/><FieldValue name="tarf" value="1"/><FieldValue name="wfirf" value="2"/><FieldValue name="ffirf" value="3"/>
      <FieldValue name="fpirf" value="4"/><FieldValue name="sirf" value="5"/><FieldValue name="ecrf" value="6"/><FieldValue name="galrf" value="7"/>
    </Argument>
    <Argument name="equinox" rep="STRING" description="Mean equinox for equatorial or ecliptic results."/>
    <Argument name="save_as" rep="STRING" description="Keep the result as a position of this name."/>
  </Command>
  <Command name="correct" class="point" description="Correct the calibration between the gyros and the sky.">
    <Argument name="position" rep="STRING" position="true" excludes="old_ra old_dec old_vpa" description="Position or AOI whose true coordinates are known."/>
    <Argument name="ra" rep="SEXA8" units="sidereal hours" lolim="0" hilim="24" description="True right ascension."/>
    <Argument name="dec" rep="SEXA8" units="degrees" lolim="-90" hilim="90" description="True declination."/>
    <Argument name="vpa" rep="SEXA8" units="degrees" description="True position angle; the default leaves it alone."/>
    <Argument name="offset" rep="STRING" position="true" excludes="ra dec" description="Offset from the reported coordinates to the true ones."/>
    <Argument name="old_ra" rep="SEXA8" units="sidereal hours" lolim="0" hilim="24" description="Right ascension as reported now."/>
    <Argument name="old_dec" rep="SEXA8" units="degrees" lolim="-90" hilim="90" description="Declination as reported now."/>
    <Argument name="old_vpa" rep="FLOAT8" units="degrees" description="Position angle as reported now."/>
    <Argument name="images" rep="UINT4" lolim="1" hilim="1000" description="Centroids to average, for an AOI."/>
  </Command>
  <Command name="delete" class="point" description="Delete named positions and offsets.">
    <Argument name="name" rep="STRING" required="true" list="true" description="Their names."/>
    <Argument name="action" rep="STRING" defaultItem="coord.delete.action" description="With query, delete nothing, and fail with a list of what would go.">
      <FieldValue name="ignore" value="0"/><FieldValue name="query" value="1"/>
    </Argument>
  </Command>
  <Command name="delta" class="point" description="Measure the offset between two positions, or define one.">
    <Argument name="name" rep="STRING" position="true" description="Name to keep the offset under, perhaps with delta_ attributes."/>
    <Argument name="from" rep="STRING" position="true" default="actual" description="Position where it starts."/>
    <Argument name="to" rep="STRING" position="true" description="Position where it ends."/>
    <Argument name="coord_sys" rep="STRING" default="erf" description="Frame to measure it in.">
      <FieldValue name="erf" value="0"/><FieldValue name="tarf" value="1"/><FieldValue name="wfirf" value="2"/><FieldValue name="ffirf" value="3"/>
      <FieldValue name="fpirf" value="4"/><FieldValue name="sirf" value="5"/><FieldValue name="ecrf" value="6"/><FieldValue name="galrf" value="7"/>
    </Argument>
    <Argument name="new" rep="BOOL4" default="yes" description="Whether the name is expected to be new."/>
    <Argument name="action" rep="STRING" defaultItem="coord.delta.action" description="What to do when that expectation is wrong.">
      <FieldValue name="error" value="-1"/><FieldValue name="ignore" value="0"/><FieldValue name="query" value="1"/>
    </Argument>
  </Command>
  <Command name="init" class="operate" hazardous="true" description="Rebuild the calibration between the gyros and the sky from the aircraft's attitude."/>
  <Command name="instrument" class="instrument" description="Mount a science instrument from its data file.">
    <Argument name="name" rep="STRING" required="true" description="The instrument, as in NAME_data.xml."/>
  </Command>
  <Command name="list" class="monitor" description="List named objects.">
    <Argument name="name" rep="STRING" list="true" description="Only these names."/>
    <Argument name="type" rep="STRING" description="Only this kind.">
      <FieldValue name="position" value="0x000001"/><FieldValue name="aoi" value="0x000003"/><FieldValue name="ta_aoi" value="0x000007"/><FieldValue name="taaoi" value="0x000007"/>
      <FieldValue name="rf" value="0x000010"/><FieldValue name="offsets" value="0x000300"/><FieldValue name="chops" value="0x001000"/><FieldValue name="beams" value="0x002001"/>
      <FieldValue name="nodsets" value="0x082000"/><FieldValue name="guide" value="0x000009"/><FieldValue name="guide_star" value="0x000009"/>
    </Argument>
    <Argument name="full" rep="BOOL4" description="Include coordinates."/>
    <Argument name="sorted_by" rep="STRING" description="Order of definition, or of the alphabet.">
      <FieldValue name="index" value="-1"/><FieldValue name="array" value="-1"/><FieldValue name="alpha" value="1"/>
    </Argument>
  </Command>
  <Command name="position" class="point" description="Define or change a named position.">
    <Argument name="name" rep="STRING" required="true" position="true" description="Its name, with coordinates in parentheses."/>
    <Argument name="new" rep="BOOL4" default="yes" description="Whether the name is expected to be new."/>
    <Argument name="action" rep="STRING" defaultItem="coord.position.action" description="What to do when that expectation is wrong.">
      <FieldValue name="error" value="-1"/><FieldValue name="ignore" value="0"/><FieldValue name="query" value="1"/>
    </Argument>
  </Command>
  <Command name="quiet" class="operate" description="Stop this commandable's debugging responses."/>
  <Command name="set" class="monitor" open="true" description="Set this commandable's items, as name=value."/>
  <Command name="set_archive_nsample" class="archive" description="Choose how often a data group is archived.">
    <Argument name="datagroup" rep="STRING" required="true" open="true" description="The data group.">
      <FieldValue name="aoa" value="1"/><FieldValue name="drift_axis" value="2"/><FieldValue name="lst" value="3"/><FieldValue name="drift_rate" value="4"/>
      <FieldValue name="aoi1.name" value="5"/><FieldValue name="aoi1.erf" value="6"/><FieldValue name="aoi2.name" value="7"/><FieldValue name="aoi2.erf" value="8"/>
      <FieldValue name="aoi3.name" value="9"/><FieldValue name="aoi3.erf" value="10"/><FieldValue name="aoi4.name" value="11"/><FieldValue name="aoi4.erf" value="12"/>
      <FieldValue name="aoi5.name" value="13"/><FieldValue name="aoi5.erf" value="14"/><FieldValue name="aoi6.name" value="15"/><FieldValue name="aoi6.erf" value="16"/>
      <FieldValue name="aoi7.name" value="17"/><FieldValue name="aoi7.erf" value="18"/><FieldValue name="aoi8.name" value="19"/><FieldValue name="aoi8.erf" value="20"/>
    </Argument>
    <Argument name="nsample" rep="UINT4" lolim="0" hilim="4294967295" default="1" description="Keep one update in this many; 0 keeps none."/>
  </Command>
  <Command name="set_pos_rate" class="operate" description="Choose how often positions are published.">
    <Argument name="def_nsample" rep="UINT2" lolim="1" hilim="50" description="Telescope samples for each update of ordinary positions."/>
    <Argument name="fast_nsample" rep="UINT2" lolim="1" hilim="50" description="Telescope samples for each update of fast positions."/>
    <Argument name="fast_pos_list" rep="STRING" list="true" description="The fast positions."/>
  </Command>
  <Command name="verbose" class="operate" description="Send debugging responses to sessions with verbose=all."/>
</Commandable>

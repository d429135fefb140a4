<?xml version="1.0"?>
<DataNode name="sky" extension="true" edition="4" description="What is known of the sky.">
  <DataNode name="acquisition" dataGroup="true" description="The progress of sky.acquire.">
    <Value name="step" rep="STRING" description="idle, slewing, solving, correcting or locking."/>
    <Value name="progress" rep="STRING" description="The step in words. It is empty while idle."/>
  </DataNode>
  <DataNode name="check" dataGroup="true" description="The pointing as the stars show it, while sky.monitor is on. The measured values are set only while the status is agrees or disagrees.">
    <Value name="camera" rep="STRING" description="The camera that is solved, or off."/>
    <Value name="status" rep="STRING" description="off, waiting, unsolved, agrees or disagrees."/>
    <Value name="reason" rep="STRING" description="Why it is waiting or unsolved."/>
    <Value name="limit" rep="FLOAT8" units="arcsec" format="%.1f" description="The error that sounds the alarm."/>
    <Value name="error" rep="FLOAT8" units="arcsec" format="%.2f" description="How far the camera truly looks from where it is believed to."/>
    <Value name="error_east" rep="FLOAT8" units="arcsec" format="%.2f" description="The eastward part of the error."/>
    <Value name="error_north" rep="FLOAT8" units="arcsec" format="%.2f" description="The northward part of the error."/>
    <Value name="stars" rep="INT4" description="How many stars were matched."/>
  </DataNode>
  <DataNode name="bodies" dataGroup="true" description="Where the planets and moons are seen from the observatory, every 2 seconds. They are not set outside the years 1960 to 2059.">
    <Value name="moon_ra" rep="FLOAT8" units="degrees" format="%.5f" description="Right ascension of the Moon, J2000."/>
    <Value name="moon_dec" rep="FLOAT8" units="degrees" format="%.5f" description="Declination of the Moon, J2000."/>
    <Value name="mercury_ra" rep="FLOAT8" units="degrees" format="%.5f" description="Right ascension of Mercury, J2000."/>
    <Value name="mercury_dec" rep="FLOAT8" units="degrees" format="%.5f" description="Declination of Mercury, J2000."/>
    <Value name="venus_ra" rep="FLOAT8" units="degrees" format="%.5f" description="Right ascension of Venus, J2000."/>
    <Value name="venus_dec" rep="FLOAT8" units="degrees" format="%.5f" description="Declination of Venus, J2000."/>
    <Value name="mars_ra" rep="FLOAT8" units="degrees" format="%.5f" description="Right ascension of Mars, J2000."/>
    <Value name="mars_dec" rep="FLOAT8" units="degrees" format="%.5f" description="Declination of Mars, J2000."/>
    <Value name="jupiter_ra" rep="FLOAT8" units="degrees" format="%.5f" description="Right ascension of Jupiter, J2000."/>
    <Value name="jupiter_dec" rep="FLOAT8" units="degrees" format="%.5f" description="Declination of Jupiter, J2000."/>
    <Value name="saturn_ra" rep="FLOAT8" units="degrees" format="%.5f" description="Right ascension of Saturn, J2000."/>
    <Value name="saturn_dec" rep="FLOAT8" units="degrees" format="%.5f" description="Declination of Saturn, J2000."/>
    <Value name="uranus_ra" rep="FLOAT8" units="degrees" format="%.5f" description="Right ascension of Uranus, J2000."/>
    <Value name="uranus_dec" rep="FLOAT8" units="degrees" format="%.5f" description="Declination of Uranus, J2000."/>
    <Value name="neptune_ra" rep="FLOAT8" units="degrees" format="%.5f" description="Right ascension of Neptune, J2000."/>
    <Value name="neptune_dec" rep="FLOAT8" units="degrees" format="%.5f" description="Declination of Neptune, J2000."/>
    <Value name="pluto_ra" rep="FLOAT8" units="degrees" format="%.5f" description="Right ascension of Pluto, J2000."/>
    <Value name="pluto_dec" rep="FLOAT8" units="degrees" format="%.5f" description="Declination of Pluto, J2000."/>
    <Value name="io_ra" rep="FLOAT8" units="degrees" format="%.5f" description="Right ascension of Io, J2000."/>
    <Value name="io_dec" rep="FLOAT8" units="degrees" format="%.5f" description="Declination of Io, J2000."/>
    <Value name="europa_ra" rep="FLOAT8" units="degrees" format="%.5f" description="Right ascension of Europa, J2000."/>
    <Value name="europa_dec" rep="FLOAT8" units="degrees" format="%.5f" description="Declination of Europa, J2000."/>
    <Value name="ganymede_ra" rep="FLOAT8" units="degrees" format="%.5f" description="Right ascension of Ganymede, J2000."/>
    <Value name="ganymede_dec" rep="FLOAT8" units="degrees" format="%.5f" description="Declination of Ganymede, J2000."/>
    <Value name="callisto_ra" rep="FLOAT8" units="degrees" format="%.5f" description="Right ascension of Callisto, J2000."/>
    <Value name="callisto_dec" rep="FLOAT8" units="degrees" format="%.5f" description="Declination of Callisto, J2000."/>
  </DataNode>
</DataNode>

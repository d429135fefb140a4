<?xml version="1.0"?>
<DataNode name="sky" extension="true" edition="4" description="What is known of the sky.">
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

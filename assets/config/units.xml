<?xml version="1.0"?>
<!--
  Units. A value in its dimension's base unit is (value + offset) x factor.
  Any two of these also make a unit, as "arcseconds per second" or "arcsec/sec".
  Entries here add to the built-in ones, or replace those of the same name.
-->
<Units>
  <Unit name="degrees" also="deg degree" dimension="angle" factor="1"/>
  <Unit name="arcminutes" also="arcmin" dimension="angle" factor="1/60"/>
  <Unit name="arcseconds" also="arcsec" dimension="angle" factor="1/3600"/>
  <Unit name="milliarcseconds" also="mas" dimension="angle" factor="1/3600000"/>
  <Unit name="radians" also="rad" dimension="angle" factor="57.29577951308232"/>
  <Unit name="sidereal hours" also="sid_hr" dimension="angle" factor="15"/>
  <Unit name="sidereal minutes" also="sid_min" dimension="angle" factor="1/4"/>
  <Unit name="sidereal seconds" also="sid_sec" dimension="angle" factor="1/240"/>
  <Unit name="seconds" also="sec s second" dimension="time" factor="1"/>
  <Unit name="milliseconds" also="ms" dimension="time" factor="1/1000"/>
  <Unit name="minutes" also="min minute" dimension="time" factor="60"/>
  <Unit name="hours" also="hr hour" dimension="time" factor="3600"/>
  <Unit name="days" also="day" dimension="time" factor="86400"/>
  <Unit name="julian years" also="yr years" dimension="time" factor="31557600"/>
  <Unit name="hertz" also="hz" dimension="frequency" factor="1"/>
  <Unit name="meters" also="m metres" dimension="length" factor="1"/>
  <Unit name="micrometers" also="microns um" dimension="length" factor="1/1000000"/>
  <Unit name="millimeters" also="mm" dimension="length" factor="1/1000"/>
  <Unit name="centimeters" also="cm" dimension="length" factor="1/100"/>
  <Unit name="kilometers" also="km" dimension="length" factor="1000"/>
  <Unit name="inches" also="in" dimension="length" factor="0.0254"/>
  <Unit name="feet" also="ft" dimension="length" factor="0.3048"/>
  <Unit name="miles" also="mi" dimension="length" factor="1609.344"/>
  <Unit name="nautical miles" also="nmi" dimension="length" factor="1852"/>
  <Unit name="astronomical units" also="au" dimension="length" factor="149597870700"/>
  <Unit name="parsecs" also="pc" dimension="length" factor="3.0856775814913673e16"/>
  <Unit name="pixels" also="pix pixel" dimension="pixels" factor="1"/>
  <Unit name="knots" also="kt kts" dimension="length/time" factor="1852/3600"/>
  <Unit name="gravities" also="g" dimension="acceleration" factor="9.80665"/>
  <Unit name="meters per second squared" also="m/s2" dimension="acceleration" factor="1"/>
  <Unit name="kelvins" also="k kelvin" dimension="temperature" factor="1"/>
  <Unit name="degrees Celsius" also="celsius degc" dimension="temperature" factor="1" offset="273.15"/>
  <Unit name="degrees Fahrenheit" also="fahrenheit degf" dimension="temperature" factor="5/9" offset="459.67"/>
  <Unit name="pascals" also="pa" dimension="pressure" factor="1"/>
  <Unit name="hectopascals" also="hpa millibars mbar" dimension="pressure" factor="100"/>
  <Unit name="torrs" also="torr" dimension="pressure" factor="101325/760"/>
  <Unit name="inches of mercury" also="inhg" dimension="pressure" factor="3386.389"/>
  <Unit name="pounds per square inch" also="psi" dimension="pressure" factor="6894.757293168"/>
  <Unit name="pounds per square inch absolute" also="psia" dimension="pressure" factor="6894.757293168"/>
  <Unit name="pounds per square inch differential" also="psid" dimension="pressure" factor="6894.757293168"/>
  <Unit name="kilograms" also="kg" dimension="mass" factor="1"/>
  <Unit name="pounds" also="lb lbs" dimension="mass" factor="0.45359237"/>
  <Unit name="amperes" also="a amps" dimension="current" factor="1"/>
  <Unit name="amperes dc" dimension="current" factor="1"/>
  <Unit name="amperes rms" dimension="current" factor="1"/>
  <Unit name="volts" also="v" dimension="voltage" factor="1"/>
  <Unit name="volts dc" dimension="voltage" factor="1"/>
  <Unit name="volts rms" dimension="voltage" factor="1"/>
  <Unit name="watts" also="w" dimension="power" factor="1"/>
  <Unit name="kilowatts" also="kw" dimension="power" factor="1000"/>
  <Unit name="volt amperes" also="va" dimension="apparent power" factor="1"/>
  <Unit name="kilo volt amperes" also="kva" dimension="apparent power" factor="1000"/>
  <Unit name="bytes" also="byte" dimension="data" factor="1"/>
  <Unit name="kilobytes" also="kb" dimension="data" factor="1000"/>
  <Unit name="megabytes" also="mb" dimension="data" factor="1000000"/>
  <Unit name="gigabytes" also="gb" dimension="data" factor="1000000000"/>
  <Unit name="unity" dimension="ratio" factor="1"/>
  <Unit name="percent" also="%" dimension="ratio" factor="1/100"/>
  <Unit name="discrete" dimension="ratio" factor="1"/>
</Units>

<?xml version="1.0"?>
<Commandable name="sky" extension="true" edition="4">
  <Command name="find" class="monitor" description="Look up a galaxy, nebula, cluster, star, planet or moon by name, and answer with ra_deg and dec_deg in J2000 and what it is.">
    <Argument name="name" rep="STRING" required="true" description="An NGC, IC, Messier or common name, a star's name, or a planet or moon. Case and spaces do not matter."/>
  </Command>
</Commandable>

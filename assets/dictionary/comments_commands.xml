<?xml version="1.0"?>
<Commandable name="comments" extension="true">
  <Command name="list" class="monitor" description="List the latest 200 comments since the engine started, oldest first, as comments=[text(time=... user=... role=...) ...]."/>
</Commandable>

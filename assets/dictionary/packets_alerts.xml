<?xml version="1.0"?>
<!-- The links of packet instruments. alerts.xml explains the form. -->
<Alerts>
  <Source name="packets">
    <AlertItem id="LINK_UNREADABLE" severity="ERROR" audible="true" text="The link to {} cannot be read: {}" stands="packets.link.any.state=silent"
      title="An instrument sends no readable packets"
      meaning="Bytes arrive from a packet instrument, but they are not packets that its dictionary describes."
      ignored="Its items keep their last values, marked stale, so a new fault in the instrument is not seen."
      action="Check that the dictionary and skip_bytes in the settings match what the instrument sends. After a correction to the dictionary, send packets.start."
      related="packets.link.any.state packets.link.any.problem packets.link.any.unknown"/>
    <AlertItem id="SEGMENTS_LOST" severity="WARNING" text="Segmented packets from {} that could not be joined: {}, the latest {}"
      title="Segments could not be joined"
      meaning="A packet that was sent in several segments is incomplete, or cannot be joined for the reason in the message."
      ignored="Its values are not published. Decoding goes on."
      action="If it goes on, check the link, and what the dictionary says about segments."
      related="packets.link.any.unjoined packets.link.any.gaps"/>
  </Source>
</Alerts>

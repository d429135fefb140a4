<?xml version="1.0"?>
<!-- What the archive keeps, and what becomes of its finished files. -->
<Alerts>
  <Source name="ars">
    <AlertItem id="ARCHIVE_LANDED" severity="INFO" text="The flight has landed, so the archive keeps no frames, video, sound or fast data. It keeps every alert and comment, and steady values once a minute"/>
    <AlertItem id="ARCHIVE_NEW_FLIGHT" severity="INFO" text="A flight has begun, so the archive keeps frames and fast data again, as its room and settings allow"/>
    <AlertItem id="ARCHIVE_COMPRESSING" severity="INFO" text="The archive has begun to compress its oldest files, without loss: {}"/>
    <AlertItem id="ARCHIVE_NOT_COMPRESSED" severity="WARNING" text="The archive cannot compress {}, and leaves it as it is: {}"/>
    <AlertItem id="ARCHIVE_HAS_ROOM" severity="INFO" text="The archive has room again, and is back at its usual rates: {}"/>
    <AlertItem id="ARCHIVE_FILE_CHANGED" severity="ERROR" kind="alarm" text="Closed files of the archive have changed: {}. Restore them, remove them, or keep them with archive.accept_file"/>
    <AlertItem id="ARCHIVE_FILE_ACCEPTED" severity="INFO" text="{} accepted the changed archive file {}"/>
    <AlertItem id="ARCHIVE_INDEX_SET_ASIDE" severity="WARNING" text="The archive's index could not be read, and is now {}. The new index may not show earlier changes to files"/>
    <AlertItem id="ARCHIVE_RUN_MOVED" severity="INFO" text="{} moved the run {} of {} MB to {}"/>
    <AlertItem id="ARCHIVE_RUN_REMOVED" severity="INFO" text="{} removed the run {} of {} MB"/>
    <AlertItem id="ARCHIVE_RUN_EXPIRED" severity="WARNING" text="The run {} of {} MB was removed, because it is older than keep_days = {}"/>
    <AlertItem id="ARCHIVE_NOT_EXPIRED" severity="WARNING" text="The run {} is older than keep_days, but could not be removed: {}"/>
  </Source>
</Alerts>

<?xml version="1.0"?>
<!-- What the archive keeps, and what becomes of its finished files. -->
<Alerts>
  <Source name="ars">
    <AlertItem id="ARCHIVE_LANDED" severity="INFO" text="The flight has landed, so the archive keeps no frames, video, sound or fast data. It keeps every alert and comment, and steady values once a minute"
      title="The archive keeps less on the ground"
      meaning="The flight has landed, so frames, video, sound and fast data are no longer recorded."
      ignored="Work on the ground is recorded only as alerts, comments and one value a minute."
      action="Nothing. Full recording returns with the next flight."
      related="archive.status.state"/>
    <AlertItem id="ARCHIVE_NEW_FLIGHT" severity="INFO" text="A flight has begun, so the archive keeps frames and fast data again, as its room and settings allow"
      title="The archive is recording a new flight"
      meaning="A flight has begun, so frames and fast data are recorded again."
      ignored="No harm follows."
      action="Nothing."
      related="archive.status.state archive.status.run"/>
    <AlertItem id="ARCHIVE_COMPRESSING" severity="INFO" text="The archive has begun to compress its oldest files, without loss: {}"
      title="The archive is compressing old files"
      meaning="The oldest files are being compressed to make room. Nothing is lost, and they can still be replayed."
      ignored="The archive fills more slowly, but it still fills."
      action="Nothing now. After the flight, move old runs out with archive.move_run."
      related="archive.status.used_bytes archive.status.quota_bytes"/>
    <AlertItem id="ARCHIVE_NOT_COMPRESSED" severity="WARNING" text="The archive cannot compress {}, and leaves it as it is: {}"
      title="An archive file cannot be compressed"
      meaning="Compressing one file failed, and the file is left as it was."
      ignored="No data are lost, but the archive fills sooner."
      action="Mend the cause that the message names. The engine tries again after ten minutes."
      related="archive.status.used_bytes archive.status.quota_bytes"/>
    <AlertItem id="ARCHIVE_HAS_ROOM" severity="INFO" text="The archive has room again, and is back at its usual rates: {}"
      title="The archive has room again"
      meaning="Recording is back at its usual rates. What was dropped meanwhile stays lost."
      ignored="No harm follows."
      action="Nothing."
      related="archive.status.state archive.status.used_bytes archive.status.quota_bytes"/>
    <AlertItem id="ARCHIVE_FILE_CHANGED" severity="ERROR" kind="alarm" text="Closed files of the archive have changed: {}. Restore them, remove them, or keep them with archive.accept_file"
      title="Archive files have changed"
      meaning="A closed file no longer matches its checksum. It was edited or damaged, or a power cut shortened it."
      ignored="Replays and exports of that file may be wrong or incomplete. This alarm sounds at every start."
      action="Restore the file from a backup, or remove it. To keep it as it is, send archive.accept_file. The command archive.runs lists the files."/>
    <AlertItem id="ARCHIVE_FILE_ACCEPTED" severity="INFO" text="{} accepted the changed archive file {}"
      title="A changed archive file was accepted"
      meaning="Someone kept a changed file, and it has a new checksum."
      ignored="No harm follows."
      action="Nothing."/>
    <AlertItem id="ARCHIVE_INDEX_SET_ASIDE" severity="WARNING" text="The archive's index could not be read, and is now {}. The new index may not show earlier changes to files"
      title="The archive's index was damaged"
      meaning="The index could not be read. It was renamed, and a new one was made from the files as they are now."
      ignored="A file that was changed earlier is no longer noticed."
      action="If the old recordings matter, compare them with a backup."/>
    <AlertItem id="ARCHIVE_RUN_MOVED" severity="INFO" text="{} moved the run {} of {} MB to {}"
      title="A run was moved out of the archive"
      meaning="Someone moved a finished run to the folder that the message names."
      ignored="No harm follows."
      action="Nothing."
      related="archive.status.used_bytes"/>
    <AlertItem id="ARCHIVE_RUN_REMOVED" severity="INFO" text="{} removed the run {} of {} MB"
      title="A run was deleted"
      meaning="Someone deleted a finished run for good."
      ignored="No harm follows."
      action="Nothing, unless it was a mistake. Then restore it from a backup."
      related="archive.status.used_bytes"/>
    <AlertItem id="ARCHIVE_RUN_EXPIRED" severity="WARNING" text="The run {} of {} MB was removed, because it is older than keep_days = {}"
      title="An old run was deleted"
      meaning="The setting keep_days deletes runs that are older than it allows."
      ignored="Other runs are deleted as they reach that age."
      action="To keep a run, move it out in time with archive.move_run, or raise keep_days in the settings and restart."
      related="archive.status.used_bytes"/>
    <AlertItem id="ARCHIVE_NOT_EXPIRED" severity="WARNING" text="The run {} is older than keep_days, but could not be removed: {}"
      title="An old run cannot be deleted"
      meaning="A run is older than keep_days, but deleting it failed."
      ignored="It goes on taking room in the archive."
      action="Mend the cause that the message names, such as the folder's permissions."
      related="archive.status.used_bytes"/>
  </Source>
</Alerts>

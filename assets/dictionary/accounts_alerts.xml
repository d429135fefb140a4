<?xml version="1.0"?>
<!-- Alerts about accounts, sessions and the logs. alerts.xml explains the form. -->
<Alerts>
  <Source name="mccs" node="alarms">
    <AlertItem id="SESSION_ENDED" severity="INFO" text="{} ended the session {}"
      title="A session was ended"
      meaning="A director ended someone's session, or their account was changed or removed."
      ignored="Its commands in progress were cancelled."
      action="Nothing, unless that user was moving the telescope. Then check it."/>
    <AlertItem id="SESSION_ENDED" key="ACCOUNT_SESSIONS_ENDED" severity="INFO" text="The sessions of {} ({}) were ended, because {}; there were {}" like="SESSION_ENDED"/>
    <AlertItem id="LOGIN_FAILED" key="LOGINS_FAILED" severity="WARNING" text="{} failed logins, the latest from {}. Any more will be summed up"
      title="Logins are failing"
      meaning="Several logins had a wrong user, role or password."
      ignored="A crew member or a script may be locked out, or someone may be guessing passwords."
      action="Find who is at the address in the message. A director can give a new password with accounts.passwd."/>
    <AlertItem id="LOGIN_FAILED" key="MORE_LOGINS_FAILED" severity="WARNING" text="{} more failed logins, the latest from {}" like="LOGINS_FAILED"/>
    <AlertItem id="CONNECTION_LOST" key="MORE_GUESTS_LOST" severity="INFO" text="Lost {} more connections to guests, the latest to {}"
      title="A client's connection was lost"
      meaning="A workstation or script went away without logging out, or was too slow to keep."
      ignored="Its commands in progress were cancelled, and its subscriptions have ended."
      action="If it was moving the telescope or running the instrument, check what state it left them in."/>
    <AlertItem id="CONFIG_FILE" key="MORE_CONFIG_FILES" severity="WARNING" text="{} more logins met a faulty file, the latest: {}"
      title="A configuration file has a fault"
      meaning="A file of the data folder could not be used. The message names the fault."
      ignored="What that file sets is not in force."
      action="Correct the file. In a terminal, mccs check reads it and says what is wrong."/>
    <AlertItem id="LOG_BUDGET" severity="INFO" text="{} commands of guests or strangers were over their budget and are not in the command log, the latest from {}"
      title="Some guests' commands were not logged"
      meaning="Guests, or clients that had not signed in, sent more commands than the log takes from them."
      ignored="Only their commands are left out. The crew's are all logged."
      action="If it goes on, find the client at the address in the message."/>
    <AlertItem id="UNLOGGED" severity="ERROR" kind="alarm" text="A log cannot be written: {}. Commands still work, but their lines are lost. Make room on the disk"
      title="Commands are not being logged"
      meaning="A log cannot be written. The disk is probably full or failing."
      ignored="Commands still work, but there is no record of them, and comments are refused."
      action="Make room on the disk of the engine's machine. The alarm then clears."
      related="ars.fs_usage.removable_usage"/>
    <AlertItem id="LOG_RESUMED" severity="WARNING" text="The logs can be written again; {} lines were lost"
      title="The logs are written again"
      meaning="Logging works again, but the lines from the time between are lost."
      ignored="The logs have a gap."
      action="If anything important was done meanwhile, record it in a comment."
      related="ars.fs_usage.removable_usage"/>
  </Source>
</Alerts>

<?xml version="1.0"?>
<Alerts>
  <Source name="mccs" node="alarms">
    <AlertItem id="CHECKLIST_STATE" severity="INFO" text="Checklist {} {}"
      title="Checklist started or ended" meaning="Somebody has started, finished or closed a checklist, for the whole crew."
      ignored="Nothing. It is a record." action="Open Procedures to see its steps." related="checklist.runs"/>
    <AlertItem id="CHECKLIST_STEP" severity="INFO" text="Checklist {}, step {} {}: {}"
      title="Checklist step" meaning="A step of a checklist was ticked, skipped or opened again."
      ignored="Nothing. It is a record." action="Open Procedures to see which step is next." related="checklist.runs"/>
    <AlertItem id="DRILL_STARTED" severity="INFO" text="{} started the drill {}, in an observatory of its own. Join it under Procedures, or with drill.join"
      title="Drill started" meaning="A training drill is running in a simulated observatory. This observatory is not affected."
      ignored="Nothing. The drill ends by itself." action="If you are in its crew, open Procedures and join it." related="drill.status.name"/>
    <AlertItem id="DRILL_ENDED" severity="INFO" text="The drill {} is over: {}. Its debrief is number {}"
      title="Drill ended" meaning="The training drill is over, and its debrief is kept."
      ignored="Nothing." action="Read the debrief under Procedures, or with drill.debrief." related="drill.status.name"/>
    <AlertItem id="DRILL_NOT_SAVED" severity="WARNING" text="The drill {} is over, but was not saved whole: {}"
      title="Drill not saved" meaning="The debrief or the recording of a drill could not be written."
      ignored="That drill cannot be reviewed. A full disk will also stop the real archive." action="Make room on the data folder's disk." related="drill.status.name"/>
    <AlertItem id="REAL_ALARM" severity="FATAL" kind="alarm" fixed="true" text="NOT PART OF THE DRILL. The real observatory has an unconfirmed alarm: {}"
      title="Real alarm, outside the drill" meaning="You are in a drill, and the real observatory has an alarm that nobody has confirmed. Confirming it here does not confirm it there."
      ignored="The real fault goes unattended." action="Leave the drill, and deal with the real alarm." related="drill.status.inside"/>
  </Source>
</Alerts>

<?xml version="1.0"?>
<Alerts>
  <Source name="mccs" node="alarms">
    <AlertItem id="CONTROL_TAKEN" severity="INFO" text="{} took control of the telescope"
      title="Someone took control of the telescope"
      meaning="One user has reserved the telescope and its set-up."
      ignored="Other users' moves are refused."
      action="Ask that user before you need the telescope. They give it up with control.release."
      related="control.holder"/>
    <AlertItem id="CONTROL_TAKEN_OVER" severity="WARNING" text="{} took control of the telescope from {}"
      title="Control of the telescope was taken over"
      meaning="A director took the telescope from the user who held it."
      ignored="The earlier holder's moves are refused."
      action="Agree who is in charge. The holder gives the telescope up with control.release."
      related="control.holder"/>
    <AlertItem id="CONTROL_STOPPED" severity="WARNING" text="Stopped {}, because {} took control of the telescope"
      title="Commands stopped when control was taken"
      meaning="Someone reserved the telescope, which stopped other users' commands in progress."
      ignored="Those commands stay unfinished."
      action="Check where the telescope is, and agree with the holder what to send again."
      related="control.holder"/>
    <AlertItem id="CONTROL_RELEASED" severity="INFO" text="{} released control of the telescope"
      title="Control of the telescope was released"
      meaning="Nobody has the telescope reserved, so every permitted role may move it."
      ignored="No harm follows."
      action="Nothing."
      related="control.holder"/>
    <AlertItem id="CONTROL_WITHDRAWN" severity="WARNING" text="{} no longer holds control of the telescope: {}"
      title="Control of the telescope has lapsed"
      meaning="The holder's last session ended, or a director released the telescope for them."
      ignored="Every permitted role may move the telescope."
      action="To reserve it again, send control.take."
      related="control.holder"/>
  </Source>
</Alerts>

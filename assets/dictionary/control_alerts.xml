<?xml version="1.0"?>
<Alerts>
  <Source name="mccs" node="alarms">
    <AlertItem id="CONTROL_TAKEN" severity="INFO" text="{} took control of the telescope"/>
    <AlertItem id="CONTROL_TAKEN_OVER" severity="WARNING" text="{} took control of the telescope from {}"/>
    <AlertItem id="CONTROL_STOPPED" severity="WARNING" text="Stopped {}, because {} took control of the telescope"/>
    <AlertItem id="CONTROL_RELEASED" severity="INFO" text="{} released control of the telescope"/>
    <AlertItem id="CONTROL_WITHDRAWN" severity="WARNING" text="{} no longer holds control of the telescope: {}"/>
  </Source>
</Alerts>

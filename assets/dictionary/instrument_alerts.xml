<?xml version="1.0"?>
<!-- Alerts about science instruments. alerts.xml explains the form. -->
<Alerts>
  <Source name="xforms" node="coord">
    <AlertItem id="SI_SAVE_NOT_USED" severity="WARNING" text="{} has changed since the last save, so its own values are in use. To use the saved ones, send {}"/>
  </Source>
</Alerts>

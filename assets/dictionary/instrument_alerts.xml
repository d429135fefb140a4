<?xml version="1.0"?>
<!-- Alerts about science instruments. alerts.xml explains the form. -->
<Alerts>
  <Source name="xforms" node="coord">
    <AlertItem id="SI_SAVE_NOT_USED" severity="WARNING" text="{} has changed since the last save, so its own values are in use. To use the saved ones, send {}"
      title="The instrument's saved values are not in use"
      meaning="The instrument's file was edited after its values were saved, so the file's values apply."
      ignored="A boresight or focus that was measured and saved earlier is not used."
      action="If you want the saved values, send the command in the message."
      related="coord.current_instrument"/>
  </Source>
</Alerts>

<?xml version="1.0"?>
<Commandable name="accounts" extension="true">
  <Command name="list" class="accounts" description="List the accounts, as users=[name(role=...) ...]."/>
  <Command name="add" class="accounts" description="Make an account, or give a user another role.">
    <Argument name="user" rep="STRING" required="true" description="Account name."/>
    <Argument name="role" rep="STRING" required="true" description="Role that it signs in with."/>
    <Argument name="password" rep="STRING" required="true" description="Its password for that role."/>
  </Command>
  <Command name="passwd" class="accounts" description="Change a password, and end the other sessions that signed in with the old one.">
    <Argument name="user" rep="STRING" required="true" description="Account name."/>
    <Argument name="role" rep="STRING" description="Only for this role; the default is all of the user's."/>
    <Argument name="password" rep="STRING" required="true" description="The new password."/>
  </Command>
  <Command name="remove" class="accounts" hazardous="true" description="Remove an account, and end its sessions.">
    <Argument name="user" rep="STRING" required="true" description="Account name."/>
    <Argument name="role" rep="STRING" description="Only this role; the default is all of the user's."/>
  </Command>
  <Command name="end_session" class="accounts" hazardous="true" edition="3" description="End a session and its commands. Its user may sign in again.">
    <Argument name="session" rep="STRING" required="true" description="Its name, as the item sessions shows it."/>
  </Command>
</Commandable>

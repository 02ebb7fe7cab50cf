<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.stageweb.ecopath.ui.balance" name="Ecopath" icon="icons/balance.svg"
        category="org.stageweb.workbench.views" class="org.stageweb.ecopath.ui.BalanceView"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:run?after=additions">
      <command commandId="org.eclipse.ui.views.showView" label="Ecopath Balance and Fleets" icon="icons/balance.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.stageweb.ecopath.ui.balance"/>
      </command>
    </menuContribution>
  </extension>
</plugin>

<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.edit.itemProviderAdapterFactories">
    <factory uri="urn:stageweb:foodweb:1" class="org.stageweb.sirius.design.HeaderIcons"
        supportedTypes="org.eclipse.emf.edit.provider.IItemLabelProvider"/>
  </extension>
</plugin>

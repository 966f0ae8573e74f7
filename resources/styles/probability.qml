<!DOCTYPE qgis>
<qgis version="3.22.0" styleCategories="Symbology">
  <trackbarriers level="2" label="Chance of a barrier"/>
  <pipe>
    <rasterrenderer type="singlebandpseudocolor" band="1" opacity="0.8" classificationMin="0" classificationMax="1">
      <rastershader>
        <colorrampshader colorRampType="INTERPOLATED" classificationMode="1" minimumValue="0" maximumValue="1" labelPrecision="2">
          <item value="0" color="#f1e2f5" alpha="0" label="0"/>
          <item value="0.05" color="#f1e2f5" alpha="0" label="0.05"/>
          <item value="0.2" color="#d4a3e3" alpha="170" label="0.2"/>
          <item value="0.5" color="#a548c4" alpha="230" label="0.5"/>
          <item value="1" color="#55107a" alpha="255" label="1"/>
        </colorrampshader>
      </rastershader>
    </rasterrenderer>
  </pipe>
</qgis>

<!DOCTYPE qgis>
<qgis version="3.22.0" styleCategories="Symbology">
  <trackbarriers level="3" label="Resistance (black: wall or no data)"/>
  <pipe>
    <rasterrenderer type="singlebandpseudocolor" band="1" opacity="0.85" nodataColor="0,0,0,255" classificationMin="1" classificationMax="1000">
      <rastershader>
        <colorrampshader colorRampType="DISCRETE" classificationMode="1" minimumValue="1" maximumValue="1000">
          <item value="1" color="#ffffe5" alpha="70" label="≤ 1"/>
          <item value="3" color="#fee391" alpha="255" label="1 – 3"/>
          <item value="10" color="#feb24c" alpha="255" label="3 – 10"/>
          <item value="30" color="#fd7c36" alpha="255" label="10 – 30"/>
          <item value="100" color="#e31a1c" alpha="255" label="30 – 100"/>
          <item value="inf" color="#800026" alpha="255" label="&gt; 100"/>
        </colorrampshader>
      </rastershader>
    </rasterrenderer>
  </pipe>
</qgis>

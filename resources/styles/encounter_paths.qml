<!DOCTYPE qgis>
<qgis version="3.22.0" styleCategories="Symbology|Temporal">
  <trackbarriers level="40"/>
  <renderer-v2 type="RuleRenderer" symbollevels="1">
    <rules key="root">
      <rule key="encounter_paths0" symbol="0" label="Quick_Cross: crossed soon"
            filter="class = 'Quick_Cross'"/>
      <rule key="encounter_paths1" symbol="1" label="Bounce: turned back soon"
            filter="class = 'Bounce'"/>
      <rule key="encounter_paths2" symbol="2" label="Average_Movement: moved as usual"
            filter="class = 'Average_Movement'"/>
      <rule key="encounter_paths3" symbol="3" label="Back_n_forth: paced to and fro"
            filter="class = 'Back_n_forth'"/>
      <rule key="encounter_paths4" symbol="4" label="Trace: followed the line"
            filter="class = 'Trace'"/>
      <rule key="encounter_paths5" symbol="5" label="Trapped: stayed very long"
            filter="class = 'Trapped'"/>
      <rule key="encounter_paths6" symbol="6" label="Unknown class"
            filter="ELSE"/>
    </rules>
    <symbols>
      <symbol name="0" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1" pass="0">
          <Option type="Map">
            <Option type="QString" name="line_color" value="0,158,115,255"/>
            <Option type="QString" name="line_width" value="0.26"/>
            <Option type="QString" name="capstyle" value="round"/>
            <Option type="QString" name="joinstyle" value="round"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="1" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1" pass="1">
          <Option type="Map">
            <Option type="QString" name="line_color" value="230,159,0,255"/>
            <Option type="QString" name="line_width" value="0.26"/>
            <Option type="QString" name="capstyle" value="round"/>
            <Option type="QString" name="joinstyle" value="round"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="2" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1" pass="2">
          <Option type="Map">
            <Option type="QString" name="line_color" value="86,180,233,255"/>
            <Option type="QString" name="line_width" value="0.26"/>
            <Option type="QString" name="capstyle" value="round"/>
            <Option type="QString" name="joinstyle" value="round"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="3" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1" pass="3">
          <Option type="Map">
            <Option type="QString" name="line_color" value="204,121,167,255"/>
            <Option type="QString" name="line_width" value="0.5"/>
            <Option type="QString" name="capstyle" value="round"/>
            <Option type="QString" name="joinstyle" value="round"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="4" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1" pass="3">
          <Option type="Map">
            <Option type="QString" name="line_color" value="0,82,158,255"/>
            <Option type="QString" name="line_width" value="0.5"/>
            <Option type="QString" name="capstyle" value="round"/>
            <Option type="QString" name="joinstyle" value="round"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="5" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1" pass="4">
          <Option type="Map">
            <Option type="QString" name="line_color" value="200,30,20,255"/>
            <Option type="QString" name="line_width" value="0.5"/>
            <Option type="QString" name="capstyle" value="round"/>
            <Option type="QString" name="joinstyle" value="round"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="6" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1" pass="0">
          <Option type="Map">
            <Option type="QString" name="line_color" value="170,170,170,255"/>
            <Option type="QString" name="line_width" value="0.26"/>
            <Option type="QString" name="capstyle" value="round"/>
            <Option type="QString" name="joinstyle" value="round"/>
          </Option>
        </layer>
      </symbol>
    </symbols>
  </renderer-v2>
  <temporal enabled="1" mode="2" limitMode="1" startField="t_start" endField="t_end"
            accumulate="0" durationUnit="h" fixedDuration="0"/>
</qgis>

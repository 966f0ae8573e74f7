<!DOCTYPE qgis>
<qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="1">
  <renderer-v2 type="RuleRenderer" symbollevels="1">
    <rules key="root">
      <rule key="lines0" symbol="0" label="Impermeable barrier"
            filter="kind = 'impermeable'
                    AND coalesce(attribute('effect'), 'barrier') = 'barrier'
                    AND coalesce(attribute('animals'), 2) &gt; 1"/>
      <rule key="lines1" symbol="1" label="Semipermeable: under 20% of expected crossings"
            filter="kind = 'semipermeable' AND n_obs &lt; 0.2 * n_exp
                    AND coalesce(attribute('effect'), 'barrier') = 'barrier'
                    AND coalesce(attribute('animals'), 2) &gt; 1"/>
      <rule key="lines2" symbol="2" label="Semipermeable: 20 to 50% of expected crossings"
            filter="kind = 'semipermeable' AND n_obs &gt;= 0.2 * n_exp AND n_obs &lt;= 0.5 * n_exp
                    AND coalesce(attribute('effect'), 'barrier') = 'barrier'
                    AND coalesce(attribute('animals'), 2) &gt; 1"/>
      <rule key="lines3" symbol="3" label="Semipermeable: over 50% of expected crossings"
            filter="kind = 'semipermeable' AND n_obs &gt; 0.5 * n_exp
                    AND coalesce(attribute('effect'), 'barrier') = 'barrier'
                    AND coalesce(attribute('animals'), 2) &gt; 1"/>
      <rule key="lines5" symbol="5" label="Doubtful: not confirmed by crossings"
            filter="(kind = 'unknown' OR attribute('effect') &lt;&gt; 'barrier')
                    AND coalesce(attribute('animals'), 2) &gt; 1"/>
      <rule key="lines6" symbol="6" label="Doubtful: from one animal"
            filter="attribute('animals') &lt;= 1"/>
      <rule key="lines4" symbol="4" label="Barrier of unknown kind"
            filter="ELSE"/>
    </rules>
    <symbols>
      <symbol name="0" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1" pass="0">
          <Option type="Map">
            <Option type="QString" name="line_color" value="26,26,26,255"/>
            <Option type="QString" name="line_width" value="1.26"/>
            <Option type="QString" name="capstyle" value="round"/>
            <Option type="QString" name="joinstyle" value="round"/>
          </Option>
        </layer>
        <layer class="SimpleLine" enabled="1" pass="1">
          <Option type="Map">
            <Option type="QString" name="line_color" value="232,48,28,255"/>
            <Option type="QString" name="line_width" value="0.9"/>
            <Option type="QString" name="capstyle" value="round"/>
            <Option type="QString" name="joinstyle" value="round"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="1" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1" pass="0">
          <Option type="Map">
            <Option type="QString" name="line_color" value="26,26,26,255"/>
            <Option type="QString" name="line_width" value="1.21"/>
            <Option type="QString" name="capstyle" value="round"/>
            <Option type="QString" name="joinstyle" value="round"/>
            <Option type="QString" name="use_custom_dash" value="1"/>
            <Option type="QString" name="customdash" value="3.4;1.9"/>
          </Option>
        </layer>
        <layer class="SimpleLine" enabled="1" pass="1">
          <Option type="Map">
            <Option type="QString" name="line_color" value="255,138,31,255"/>
            <Option type="QString" name="line_width" value="0.85"/>
            <Option type="QString" name="capstyle" value="round"/>
            <Option type="QString" name="joinstyle" value="round"/>
            <Option type="QString" name="use_custom_dash" value="1"/>
            <Option type="QString" name="customdash" value="3.4;1.9"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="2" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1" pass="0">
          <Option type="Map">
            <Option type="QString" name="line_color" value="26,26,26,255"/>
            <Option type="QString" name="line_width" value="1.06"/>
            <Option type="QString" name="capstyle" value="round"/>
            <Option type="QString" name="joinstyle" value="round"/>
            <Option type="QString" name="use_custom_dash" value="1"/>
            <Option type="QString" name="customdash" value="1.8;1.8"/>
          </Option>
        </layer>
        <layer class="SimpleLine" enabled="1" pass="1">
          <Option type="Map">
            <Option type="QString" name="line_color" value="255,210,46,255"/>
            <Option type="QString" name="line_width" value="0.7"/>
            <Option type="QString" name="capstyle" value="round"/>
            <Option type="QString" name="joinstyle" value="round"/>
            <Option type="QString" name="use_custom_dash" value="1"/>
            <Option type="QString" name="customdash" value="1.8;1.8"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="3" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1" pass="0">
          <Option type="Map">
            <Option type="QString" name="line_color" value="26,26,26,255"/>
            <Option type="QString" name="line_width" value="0.96"/>
            <Option type="QString" name="capstyle" value="round"/>
            <Option type="QString" name="joinstyle" value="round"/>
            <Option type="QString" name="use_custom_dash" value="1"/>
            <Option type="QString" name="customdash" value="0.6;1.6"/>
          </Option>
        </layer>
        <layer class="SimpleLine" enabled="1" pass="1">
          <Option type="Map">
            <Option type="QString" name="line_color" value="255,251,201,255"/>
            <Option type="QString" name="line_width" value="0.6"/>
            <Option type="QString" name="capstyle" value="round"/>
            <Option type="QString" name="joinstyle" value="round"/>
            <Option type="QString" name="use_custom_dash" value="1"/>
            <Option type="QString" name="customdash" value="0.6;1.6"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="4" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1" pass="0">
          <Option type="Map">
            <Option type="QString" name="line_color" value="26,26,26,255"/>
            <Option type="QString" name="line_width" value="1.16"/>
            <Option type="QString" name="capstyle" value="round"/>
            <Option type="QString" name="joinstyle" value="round"/>
          </Option>
        </layer>
        <layer class="SimpleLine" enabled="1" pass="1">
          <Option type="Map">
            <Option type="QString" name="line_color" value="229,143,192,255"/>
            <Option type="QString" name="line_width" value="0.8"/>
            <Option type="QString" name="capstyle" value="round"/>
            <Option type="QString" name="joinstyle" value="round"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="5" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1" pass="0">
          <Option type="Map">
            <Option type="QString" name="line_color" value="26,26,26,255"/>
            <Option type="QString" name="line_width" value="0.66"/>
            <Option type="QString" name="capstyle" value="round"/>
            <Option type="QString" name="joinstyle" value="round"/>
          </Option>
        </layer>
        <layer class="SimpleLine" enabled="1" pass="1">
          <Option type="Map">
            <Option type="QString" name="line_color" value="255,170,160,255"/>
            <Option type="QString" name="line_width" value="0.4"/>
            <Option type="QString" name="capstyle" value="round"/>
            <Option type="QString" name="joinstyle" value="round"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="6" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1" pass="0">
          <Option type="Map">
            <Option type="QString" name="line_color" value="26,26,26,255"/>
            <Option type="QString" name="line_width" value="0.66"/>
            <Option type="QString" name="capstyle" value="round"/>
            <Option type="QString" name="joinstyle" value="round"/>
          </Option>
        </layer>
        <layer class="SimpleLine" enabled="1" pass="1">
          <Option type="Map">
            <Option type="QString" name="line_color" value="201,160,255,255"/>
            <Option type="QString" name="line_width" value="0.4"/>
            <Option type="QString" name="capstyle" value="round"/>
            <Option type="QString" name="joinstyle" value="round"/>
          </Option>
        </layer>
      </symbol>
    </symbols>
  </renderer-v2>
  <labeling type="simple">
    <settings>
      <text-style fieldName="concat('L' || attribute('line'), ': ' || nullif(attribute('when'), 'always'))" isExpression="1" fontSize="9" fontSizeUnit="Point"
                  fontWeight="75" textColor="0,0,0,255" textOpacity="1">
        <text-buffer bufferDraw="1" bufferSize="0.7" bufferSizeUnits="MM"
                     bufferColor="255,255,255,255" bufferOpacity="1"/>
      </text-style>
      <placement placement="2" placementFlags="6" dist="1" distUnits="MM" priority="5"/>
      <rendering drawLabels="1" obstacle="1"/>
    </settings>
  </labeling>
</qgis>

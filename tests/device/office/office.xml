<?xml version="1.0"?>
<!-- 32473 is the enterprise number that is set aside for examples. -->
<bidi:Schema xmlns:bidi="http://schemas.microsoft.com/windows/2005/03/printing/bidi">
  <Property name="Printer">
    <Property name="Layout">
      <Property name="InputBins">
        <InputBin name="Third" mibName="TRAY 3"/>
        <IndexedProperty name="Feeder">
          <Converter name="Installed" oid="1.3.6.1.4.1.32473.1" deviceIndex="true">
            <Conversion mibValue="F-500" bidiValue="TRUE"/>
            <Conversion mibValue="F-ENV" bidiValue="FALSE"/>
          </Converter>
        </IndexedProperty>
      </Property>
    </Property>
    <Property name="Finishing">
      <Property name="Mailbox">
        <Converter name="Kind" oid="1.3.6.1.4.1.32473.2">
          <Conversion mibValue="0" bidiValue="None"/>
          <Conversion mibValue="4" bidiValue="Small (4)"/>
          <Conversion mibValue="10" bidiValue="Large"/>
          <Conversion mibValue="20" bidiValue="Huge"/>
        </Converter>
      </Property>
    </Property>
  </Property>
</bidi:Schema>

<?xml version="1.0" encoding="UTF-8"?>
<OfficeApp xmlns="http://schemas.microsoft.com/office/appforoffice/1.1"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0"
  xsi:type="TaskPaneApp">
  <Id>84123c32-fefb-45bd-b8f4-7b47181c61f1</Id>
  <!-- The build puts the package's version here. Excel keeps the old list of functions until it changes. -->
  <Version>1.0.0.0</Version>
  <ProviderName>Machine Elements</ProviderName>
  <DefaultLocale>en-US</DefaultLocale>
  <DisplayName DefaultValue="Machine Elements"/>
  <Description DefaultValue="Size belts, chains, shafts, keys, bearings, screw conveyors and pumps, in any units.">
    <Override Locale="id-ID" Value="Hitung sabuk, rantai, poros, pasak, bantalan, konveyor ulir, dan pompa dalam satuan apa pun."/>
  </Description>
  <IconUrl DefaultValue="https://localhost:3443/assets/icon-32.png"/>
  <HighResolutionIconUrl DefaultValue="https://localhost:3443/assets/icon-64.png"/>
  <SupportUrl DefaultValue="https://localhost:3443/index.html"/>
  <Hosts>
    <Host Name="Workbook"/>
  </Hosts>
  <Requirements>
    <Sets DefaultMinVersion="1.1">
      <Set Name="SharedRuntime" MinVersion="1.1"/>
      <Set Name="ExcelApi" MinVersion="1.12"/>
    </Sets>
  </Requirements>
  <DefaultSettings>
    <SourceLocation DefaultValue="https://localhost:3443/taskpane.html"/>
  </DefaultSettings>
  <Permissions>ReadWriteDocument</Permissions>
  <VersionOverrides xmlns="http://schemas.microsoft.com/office/taskpaneappversionoverrides" xsi:type="VersionOverridesV1_0">
    <Hosts>
      <Host xsi:type="Workbook">
        <Runtimes>
          <Runtime resid="Page" lifetime="long"/>
        </Runtimes>
        <AllFormFactors>
          <!-- With no namespace, the functions go by their bare names. -->
          <ExtensionPoint xsi:type="CustomFunctions">
            <Script>
              <SourceLocation resid="Script"/>
            </Script>
            <Page>
              <SourceLocation resid="Page"/>
            </Page>
            <Metadata>
              <SourceLocation resid="Metadata"/>
            </Metadata>
          </ExtensionPoint>
        </AllFormFactors>
        <DesktopFormFactor>
          <FunctionFile resid="Page"/>
          <ExtensionPoint xsi:type="PrimaryCommandSurface">
            <OfficeTab id="TabHome">
              <Group id="MachineElements.Group">
                <Label resid="Name"/>
                <Icon>
                  <bt:Image size="16" resid="Icon16"/>
                  <bt:Image size="32" resid="Icon32"/>
                  <bt:Image size="80" resid="Icon80"/>
                </Icon>
                <Control xsi:type="Button" id="MachineElements.OpenPane">
                  <Label resid="Name"/>
                  <Supertip>
                    <Title resid="Name"/>
                    <Description resid="Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Icon16"/>
                    <bt:Image size="32" resid="Icon32"/>
                    <bt:Image size="80" resid="Icon80"/>
                  </Icon>
                  <Action xsi:type="ShowTaskpane">
                    <SourceLocation resid="Page"/>
                  </Action>
                </Control>
              </Group>
            </OfficeTab>
          </ExtensionPoint>
        </DesktopFormFactor>
      </Host>
    </Hosts>
    <Resources>
      <bt:Images>
        <bt:Image id="Icon16" DefaultValue="https://localhost:3443/assets/icon-16.png"/>
        <bt:Image id="Icon32" DefaultValue="https://localhost:3443/assets/icon-32.png"/>
        <bt:Image id="Icon80" DefaultValue="https://localhost:3443/assets/icon-80.png"/>
      </bt:Images>
      <bt:Urls>
        <bt:Url id="Page" DefaultValue="https://localhost:3443/taskpane.html"/>
        <bt:Url id="Script" DefaultValue="https://localhost:3443/functions.js"/>
        <bt:Url id="Metadata" DefaultValue="https://localhost:3443/functions.json">
          <bt:Override Locale="id-ID" Value="https://localhost:3443/functions-id.json"/>
        </bt:Url>
      </bt:Urls>
      <bt:ShortStrings>
        <bt:String id="Name" DefaultValue="Machine Elements"/>
      </bt:ShortStrings>
      <bt:LongStrings>
        <bt:String id="Tip" DefaultValue="Find a part, build a formula or add a design worksheet.">
          <bt:Override Locale="id-ID" Value="Cari komponen, susun rumus, atau tambahkan lembar perancangan."/>
        </bt:String>
      </bt:LongStrings>
    </Resources>
  </VersionOverrides>
</OfficeApp>

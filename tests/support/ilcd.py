"""Small ILCD datasets as text, written apart from the product's own XML writer."""

import zipfile

from cradleline.catalog.methods import methods

MASS = "93a60a56-a3c8-11da-a746-0800200b9a66"
ENERGY = "93a60a56-a3c8-11da-a746-0800200c9a66"
VOLUME = "93a60a56-a3c8-22da-a746-0800200c9a66"


def _dataset(root, namespace, body, version):
    return (
        f'<{root} xmlns="http://lca.jrc.it/ILCD/{namespace}" '
        f'xmlns:c="http://lca.jrc.it/ILCD/Common">{body}<administrativeInformation>'
        f"<publicationAndOwnership><c:dataSetVersion>{version}</c:dataSetVersion>"
        f"</publicationAndOwnership></administrativeInformation></{root}>"
    )


def _tag(name, value):
    return "" if value is None else f"<{name}>{value}</{name}>"


def flow(uuid, kind="Elementary flow", measure=MASS, category="Emissions", size=1):
    body = (
        f"<flowInformation><dataSetInformation><c:UUID>{uuid}</c:UUID><name><baseName>{uuid}"
        "</baseName></name><classificationInformation><c:elementaryFlowCategorization><c:category>"
        f"{category}</c:category></c:elementaryFlowCategorization></classificationInformation>"
        "</dataSetInformation></flowInformation><modellingAndValidation><LCIMethod><typeOfDataSet>"
        f"{kind}</typeOfDataSet></LCIMethod></modellingAndValidation><flowProperties><flowProperty>"
        f'<referenceToFlowPropertyDataSet refObjectId="{measure}"/><meanValue>{size}</meanValue>'
        "</flowProperty></flowProperties>"
    )
    return _dataset("flowDataSet", "Flow", body, "01.00.000")


def exchange(flow, direction, amount, location=None, more=""):
    return (
        f'<referenceToFlowDataSet refObjectId="{flow}"/>{_tag("location", location)}'
        f"{_tag('exchangeDirection', direction)}{_tag('meanAmount', amount)}{more}"
    )


def process(
    uuid,
    *exchanges,
    references=(0,),
    kind="LCI result",
    version="01.00.000",
    information="",
    modelling="",
    more="",
):
    named = "".join(_tag("referenceToReferenceFlow", each) for each in references)
    listed = "".join(
        f'<exchange dataSetInternalID="{number}">{each}</exchange>'
        for number, each in enumerate(exchanges)
    )
    body = (
        f"<processInformation><dataSetInformation><c:UUID>{uuid}</c:UUID><name><baseName>{uuid}"
        f"</baseName></name></dataSetInformation><quantitativeReference>{named}"
        f"</quantitativeReference>{information}</processInformation><modellingAndValidation>"
        f"<LCIMethodAndAllocation>{_tag('typeOfDataSet', kind)}</LCIMethodAndAllocation>"
        f"{modelling}</modellingAndValidation><exchanges>{listed}</exchanges>{more}"
    )
    return _dataset("processDataSet", "Process", body, version)


def method(indicator, *factors, ef="ef-3.1", uuid=None, name="A method"):
    """Each factor is (flow, direction, value) or (flow, direction, value, location)."""
    listed = "".join(
        f'<factor><referenceToFlowDataSet refObjectId="{flow}"/>'
        f"{_tag('location', where[0] if where else None)}{_tag('exchangeDirection', direction)}"
        f"<meanValue>{value}</meanValue></factor>"
        for flow, direction, value, *where in factors
    )
    body = (
        "<LCIAMethodInformation><dataSetInformation>"
        f"<c:UUID>{uuid or methods()[ef].indicators[indicator].uuid}</c:UUID>"
        f"<c:name>{name}</c:name>"
        "</dataSetInformation></LCIAMethodInformation>"
        f"<characterisationFactors>{listed}</characterisationFactors>"
    )
    return _dataset("LCIAMethodDataSet", "LCIAMethod", body, "01.00.000")


def write_zip(path, *datasets):
    path.parent.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(path, "w") as archive:
        for number, content in enumerate(datasets):
            archive.writestr(f"ILCD/any/{number:03}.xml", content)
    return path

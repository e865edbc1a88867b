"""Small ILCD datasets as text, written apart from the product's own XML writer."""

import zipfile

from cradleline.model.catalog.methods import methods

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


def parameters(**defined):
    """Each is a value, or (formula, stored value)."""
    listed = ""
    for name, given in defined.items():
        formula, value = given if isinstance(given, tuple) else (None, given)
        listed += (
            f'<variableParameter name="{name}">{_tag("formula", formula)}'
            f"{_tag('meanValue', value)}</variableParameter>"
        )
    return f"<mathematicalRelations>{listed}</mathematicalRelations>"


def times(variable):
    return _tag("referenceToVariable", variable)


def unit_process(uuid, *exchanges, **more):
    return process(uuid, *exchanges, kind="Unit process, single operation", **more)


def stored(method_id, **results):
    """Each indicator has a value, or a dict of values by module or by (module, scenario)."""
    listed = ""
    for indicator, given in results.items():
        uuid = methods()[method_id].indicators[indicator].uuid
        body = _tag("meanAmount", given)
        if isinstance(given, dict):
            body = '<c:other xmlns:epd="http://www.iai.kit.edu/EPD/2013">'
            for key, value in given.items():
                module, *scenario = key if isinstance(key, tuple) else [key]
                named = "".join(f' epd:scenario="{name}"' for name in scenario)
                body += f'<epd:amount epd:module="{module}"{named}>{value}</epd:amount>'
            body += "</c:other>"
        listed += (
            f'<LCIAResult><referenceToLCIAMethodDataSet refObjectId="{uuid}"/>{body}</LCIAResult>'
        )
    return f"<LCIAResults>{listed}</LCIAResults>"


def model(uuid, *instances):
    """Each instance is (process, factor, {flow: downstream instance}, {parameter: value})."""
    listed = ""
    for number, (cited, factor, connections, values) in enumerate(instances):
        outputs = "".join(
            f'<outputExchange flowUUID="{name}"><downstreamProcess id="{to}" flowUUID="{name}"/>'
            "</outputExchange>"
            for name, to in connections.items()
        )
        given = "".join(f'<parameter name="{k}">{v}</parameter>' for k, v in values.items())
        listed += (
            f'<processInstance dataSetInternalID="{number}" multiplicationFactor="{factor}">'
            f'<referenceToProcess refObjectId="{cited}"/><parameters>{given}</parameters>'
            f"<connections>{outputs}</connections></processInstance>"
        )
    body = (
        f"<lifeCycleModelInformation><dataSetInformation><c:UUID>{uuid}</c:UUID>"
        "</dataSetInformation><quantitativeReference><referenceToReferenceProcess>0"
        "</referenceToReferenceProcess></quantitativeReference>"
        f"<technology><processes>{listed}</processes></technology></lifeCycleModelInformation>"
    )
    return _dataset("lifeCycleModelDataSet", "LifeCycleModel/2017", body, "01.00.000")

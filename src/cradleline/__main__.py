from cradleline.cli import app

app(prog_name="cradleline")

"""The commands of whoever runs the site."""

import click

from webapp.cli.group import main


@main.command()
@click.option("--host", default="127.0.0.1", help="Use 0.0.0.0 to let others in.")
@click.option("--port", type=click.IntRange(0, 65535), default=8000)
def serve(host: str, port: int) -> None:
    """Run the site."""
    from webapp import serving

    serving.serve(host, port)

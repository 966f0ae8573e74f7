"""What is known of the steps before any barrier is sought."""

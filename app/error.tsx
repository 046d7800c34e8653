"use client";
import type { ReactNode } from "react";
import { Heading } from "./_components/page/heading";
import { Notice } from "./_components/page/notice";

export default function ErrorPage(): ReactNode {
  return (
    <>
      <Heading title="This page could not be drawn" />
      <Notice tone="fault">
        Your records are unchanged. The window in which Runsheet runs shows the cause. If that window has been closed,
        start Runsheet again.
      </Notice>
      <button type="button" onClick={() => location.reload()}>
        Try again
      </button>
    </>
  );
}
